import { createHash } from 'node:crypto';
import os from 'node:os';
import nodePath from 'node:path';
import { slugOf } from './folders';

export interface Machine {
  readonly platform: NodeJS.Platform;
  readonly home: string;
  readonly environment: Readonly<Record<string, string | undefined>>;
}

export function thisMachine(): Machine {
  return { platform: process.platform, home: os.homedir(), environment: process.env };
}

/** The folders in which Cursor may keep chats about these roots. They need not exist. */
export function ownStorage({ platform, home, environment }: Machine, roots: readonly string[]): string[] {
  const { APPDATA = '', XDG_CONFIG_HOME = '' } = environment;
  const applicationData =
    platform === 'win32'
      ? APPDATA || nodePath.join(home, 'AppData', 'Roaming')
      : platform === 'darwin'
        ? nodePath.join(home, 'Library', 'Application Support')
        : XDG_CONFIG_HOME || nodePath.join(home, '.config');
  return [
    nodePath.join(applicationData, 'Cursor', 'User', 'workspaceStorage'),
    nodePath.join(applicationData, 'Cursor', 'User', 'globalStorage'),
    ...roots.flatMap((root) => [
      nodePath.join(home, '.cursor', 'projects', slugOf(root), 'agent-transcripts'),
      nodePath.join(home, '.cursor', 'chats', createHash('md5').update(root).digest('hex')),
    ]),
  ];
}
