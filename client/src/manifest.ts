import type * as vscode from 'vscode';

const MARKER_EVENT = 'workspaceContains:';

export interface ContributedCommand {
  readonly command: string;
  readonly title: string;
  /** Whether the palette offers it in a folder without Forge files. */
  readonly worksAnywhere: boolean;
  /** Whether the context menu of a row with this `contextValue` offers it. */
  isOfferedOn(contextValue: string): boolean;
}

/** What the client learns from package.json, which is generated from the server's catalogue. */
export interface Manifest {
  readonly commands: readonly ContributedCommand[];
  /** The paths, any of which makes a folder a Forge root. */
  readonly markers: readonly string[];
}

interface PackageJson {
  readonly activationEvents: string[];
  readonly contributes: {
    readonly commands: { command: string; title: string }[];
    readonly menus: Record<'commandPalette' | 'view/item/context', { command: string; when: string }[]>;
  };
}

export function readManifest(context: vscode.ExtensionContext): Manifest {
  const { activationEvents, contributes } = context.extension.packageJSON as PackageJson;
  const { commandPalette, 'view/item/context': rowMenu } = contributes.menus;
  return {
    commands: contributes.commands.map(({ command, title }) => ({
      command,
      title,
      worksAnywhere: !commandPalette.some((item) => item.command === command),
      isOfferedOn: (contextValue) =>
        rowMenu.some((item) => item.command === command && holdsFor(item.when, contextValue)),
    })),
    markers: activationEvents
      .filter((event) => event.startsWith(MARKER_EVENT))
      .map((event) => event.slice(MARKER_EVENT.length)),
  };
}

function holdsFor(when: string, contextValue: string): boolean {
  return [...when.matchAll(/viewItem =~ \/([^/]+)\//g)].every(([, pattern = '']) =>
    new RegExp(pattern).test(contextValue),
  );
}
