import type * as vscode from 'vscode';

const MARKER_EVENT = 'workspaceContains:';

export interface ContributedCommand {
  readonly command: string;
  readonly title: string;
  /** Whether the palette offers it in a folder without Forge files. */
  readonly worksAnywhere: boolean;
}

/** What the client learns from package.json, which is generated from the server's catalogue. */
export interface Manifest {
  readonly commands: readonly ContributedCommand[];
  /** The paths, any of which makes a folder a Forge root. */
  readonly markers: readonly string[];
}

export function readManifest(context: vscode.ExtensionContext): Manifest {
  const { activationEvents, contributes } = context.extension.packageJSON as {
    activationEvents: string[];
    contributes: {
      commands: { command: string; title: string }[];
      menus: { commandPalette: { command: string }[] };
    };
  };
  return {
    commands: contributes.commands.map(({ command, title }) => ({
      command,
      title,
      worksAnywhere: !contributes.menus.commandPalette.some((condition) => condition.command === command),
    })),
    markers: activationEvents
      .filter((event) => event.startsWith(MARKER_EVENT))
      .map((event) => event.slice(MARKER_EVENT.length)),
  };
}
