import fs from 'node:fs/promises';
import path from 'node:path';

/** Scripts named `versona` that run the command line on `node`, which may be the editor's own program. */
export function shimsFor(node: string, cli: string, platform: NodeJS.Platform): Map<string, string> {
  const forSh = (file: string): string =>
    `'${(platform === 'win32' ? file.replaceAll('\\', '/') : file).replaceAll("'", "'\\''")}'`;
  const forCmd = (file: string): string => `"${file.replaceAll('%', '%%')}"`;
  // Windows needs this one too: git runs its hooks in sh.
  const shims = new Map([
    ['versona', `#!/bin/sh\nELECTRON_RUN_AS_NODE=1 exec ${forSh(node)} ${forSh(cli)} "$@"\n`],
  ]);
  if (platform !== 'win32') return shims;
  const lines = [
    '@echo off',
    'setlocal',
    'set ELECTRON_RUN_AS_NODE=1',
    `${forCmd(node)} ${forCmd(cli)} %*`,
    'exit /b %errorlevel%',
  ];
  // cmd reads a script in the console's code page.
  if (/\P{ASCII}/u.test(node + cli)) lines.splice(1, 0, 'chcp 65001 >nul');
  return shims.set('versona.cmd', `${lines.join('\r\n')}\r\n`);
}

/** Each is replaced whole, as another window's terminal may be running it. */
export async function writeShims(folder: string, shims: ReadonlyMap<string, string>): Promise<void> {
  await fs.mkdir(folder, { recursive: true });
  for (const [name, text] of shims) {
    const file = path.join(folder, name);
    if ((await fs.readFile(file, 'utf8').catch(() => undefined)) === text) continue;
    const temporary = `${file}.${process.pid}`;
    await fs.writeFile(temporary, text, { mode: 0o755 });
    await fs.rename(temporary, file);
  }
}
