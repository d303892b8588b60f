import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import path from 'node:path';
import { PROJECT, runScript, VSIX } from '../project';
import { cacheFolder } from './cache';
import { startCodeServer } from './code-server';
import { findCommand } from './find-command';

/** Opens a folder with the extension: in VS Code or Cursor, else in code-server. Gives an exit status. */
export async function openForUser(folder: string): Promise<number> {
  const editor = process.env.VERSONA_EDITOR === 'code-server' ? undefined : findCommand('code', 'cursor');
  if (editor) return openInstalledEditor(editor, folder) ? 0 : 1;
  if (!runScript('package')) return 1;
  const password = randomBytes(12).toString('base64url');
  const profile = path.join(cacheFolder(), 'profile');
  const server = await startCodeServer({ vsix: VSIX, personal: { profile, password } });
  console.log(`Versona is running in code-server. Ctrl+C stops it.

  Open      ${server.url}/?folder=${encodeURIComponent(folder).replaceAll('%2F', '/')}
  Password  ${password}
`);
  await server.ended;
  console.error('code-server has stopped.');
  return 1;
}

function openInstalledEditor(editor: string, folder: string): boolean {
  const run = (...args: string[]): boolean => {
    // On Windows the command is a batch file, which only a shell can start.
    const shell = process.platform === 'win32';
    const quote = (word: string): string => (shell ? `"${word}"` : word);
    return spawnSync(quote(editor), args.map(quote), { shell, stdio: 'inherit' }).status === 0;
  };
  const name = path.parse(editor).name;
  if (process.env.VSCODE_IPC_HOOK_CLI ?? process.env.WSL_DISTRO_NAME) {
    console.log(`Installing versona.vsix into ${name}: a remote window cannot load it from this folder.`);
    return runScript('package') && run('--install-extension', VSIX, '--force') && run(folder);
  }
  console.log(`Opening ${name}, with Versona loaded in that window only.`);
  return run('--new-window', `--extensionDevelopmentPath=${PROJECT}`, folder);
}
