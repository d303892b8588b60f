/** With `--readable`, names are kept, for a profiler or a stack trace. */
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { build, type BuildOptions } from 'esbuild';
import { deferred } from './deferred-imports';

/** The folders of client/pages/ that are the content of a webview. */
const PAGES = ['dashboard', 'diagram'];

/** Slow to load, and imported by code that most runs load but do not call. */
const DEFERRED = [
  'csv-parse/sync',
  'diff',
  'gray-matter',
  'htmlparser2',
  'jsonc-parser',
  'markdown-it',
  'node:crypto',
  'picomatch',
  'yaml',
];

const shared: BuildOptions = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  // jsonc-parser's `main` is a UMD file whose requires a bundler cannot follow.
  mainFields: ['module', 'main'],
  minify: !process.argv.includes('--readable'),
  logLevel: 'warning',
  // gray-matter's own JavaScript engine uses eval. front-matter.ts replaces that engine.
  logOverride: { 'direct-eval': 'silent' },
};

/** The language server is `cli.js lsp`, so the editor and the command line run the same program. */
async function buildCommandLine(): Promise<void> {
  const program = 'dist/program.js';
  await build({
    ...shared,
    entryPoints: ['server/src/cli/main.ts'],
    outfile: program,
    plugins: [deferred(DEFERRED)],
    // The launcher runs it as a script, which has `require` and no `import()`.
    supported: { 'dynamic-import': false },
    banner: { js: '(function (require, __dirname, __filename) {' },
    footer: { js: '})' },
  });
  const text = toAscii(fs.readFileSync(program, 'utf8'));
  fs.writeFileSync(program, text);
  const hash = createHash('sha256').update(text).digest('hex').slice(0, 16);
  await build({
    ...shared,
    entryPoints: ['server/src/launcher/main.ts'],
    outfile: 'dist/cli.js',
    define: { PROGRAM_HASH: JSON.stringify(hash) },
  });
}

/** esbuild leaves regular expressions as written, and one wide character makes V8 hold the whole text at twice the size. */
function toAscii(code: string): string {
  return code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

async function main(): Promise<void> {
  await Promise.all([
    // SQLite looks for its WebAssembly beside the bundle.
    build({
      entryPoints: ['node_modules/node-sqlite3-wasm/dist/node-sqlite3-wasm.wasm'],
      loader: { '.wasm': 'copy' },
      outdir: 'dist',
    }),
    buildCommandLine(),
    build({
      ...shared,
      entryPoints: ['client/src/extension.ts'],
      outfile: 'dist/extension.js',
      external: ['vscode'],
    }),
    build({
      ...shared,
      platform: 'browser',
      target: 'chrome120',
      format: 'iife',
      entryPoints: PAGES.flatMap((page) => [
        `client/pages/${page}/main.ts`,
        `client/pages/${page}/style.css`,
      ]),
      outbase: 'client/pages',
      outdir: 'dist/pages',
    }),
  ]);
}

main().catch(() => (process.exitCode = 1));
