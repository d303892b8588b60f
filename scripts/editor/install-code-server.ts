import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { PROJECT } from '../project';
import { installOnce, installPackage, npm } from './cache';

/** The last release that runs on Node 20. It holds the workbench and extension host of VS Code 1.100.3. */
const VERSION = '4.100.3';

/** Gives code-server's entry script. Its own installer downloads binaries, so this takes the steps by hand. */
export function installCodeServer(): string {
  if (process.platform === 'win32') {
    throw new Error('code-server does not run on Windows. Use WSL, or desktop VS Code.');
  }
  const root = installOnce(`code-server-${VERSION}`, (folder) => {
    const archive = `code-server-${VERSION}.tgz`;
    npm(folder, 'pack', `code-server@${VERSION}`, '--pack-destination=.');
    execFileSync('tar', ['-xzf', archive, '--strip-components=1'], { cwd: folder });
    fs.rmSync(path.join(folder, archive));
    const install = ['install', '--omit=dev', '--ignore-scripts'];
    // The argon2 that code-server pins needs a download or a compiler. This release has its binaries inside.
    npm(folder, ...install, 'argon2@0.44');
    npm(path.join(folder, 'lib/vscode'), ...install);
    npm(path.join(folder, 'lib/vscode/extensions'), ...install);
    addRipgrep(folder);
  });
  replaceLogger(root);
  return path.join(root, 'out/node/entry.js');
}

/** Also in an install that is there already. Other checkouts may be running it, so each file appears whole. */
function replaceLogger(root: string): void {
  const files = {
    'plain-logger.mjs': fs.readFileSync(path.join(PROJECT, 'scripts/editor/plain-logger.mjs'), 'utf8'),
    'package.json': JSON.stringify({ name: '@vscode/spdlog', main: 'plain-logger.mjs' }),
  };
  for (const [name, text] of Object.entries(files)) {
    const file = path.join(root, 'lib/vscode/node_modules/@vscode/spdlog', name);
    if (fs.existsSync(file) && fs.readFileSync(file, 'utf8') === text) continue;
    fs.writeFileSync(`${file}.${process.pid}`, text);
    fs.renameSync(`${file}.${process.pid}`, file);
  }
}

/** File search needs ripgrep. Unlike the release that VS Code pins, this one ships the binary in a package. */
function addRipgrep(root: string): void {
  const scratch = path.join(root, 'ripgrep');
  installPackage(scratch, '@vscode/ripgrep@1.18');
  const platformPackage = `@vscode/ripgrep-${process.platform}-${process.arch}`;
  const binary = createRequire(path.join(scratch, 'package.json')).resolve(`${platformPackage}/bin/rg`);
  fs.cpSync(binary, path.join(root, 'lib/vscode/node_modules/@vscode/ripgrep/bin/rg'));
  fs.rmSync(scratch, { recursive: true });
}
