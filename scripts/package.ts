/** Writes versona.vsix from what `npm run build` made. */
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { createVSIX, listFiles, PackageManager } from '@vscode/vsce';
import { CLI, VSIX } from './project';

/**
 * The editor's extension page cannot follow a relative link, and vsce can only point one at a public repository. So
 * pictures go inline, and a link becomes its text.
 */
function selfContained(markdown: string): string {
  return markdown
    .replace(
      /\]\((media\/[\w-]+\.png)\)/g,
      (_, file: string) => `](data:image/png;base64,${fs.readFileSync(file, 'base64')})`,
    )
    .replace(/\[([^[\]]+)\]\((?!#)[^():]+\)/g, '$1');
}

async function main(): Promise<void> {
  if (!fs.existsSync(CLI)) throw new Error('There is nothing to package yet. Run: npm run build');
  const staging = fs.mkdtempSync(path.join(os.tmpdir(), 'versona-vsix-'));
  try {
    const files = await listFiles({ packageManager: PackageManager.None });
    for (const file of [...files, '.vscodeignore']) fs.cpSync(file, path.join(staging, file));
    fs.writeFileSync(path.join(staging, 'README.md'), selfContained(fs.readFileSync('README.md', 'utf8')));
    await createVSIX({
      cwd: staging,
      packagePath: VSIX,
      dependencies: false,
      allowMissingRepository: true,
      rewriteRelativeLinks: false,
    });
  } finally {
    fs.rmSync(staging, { recursive: true, force: true });
  }
}

main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
