/** With `--readable`, names are kept, for a profiler or a stack trace. */
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { build, type BuildOptions, type BuildResult, type Plugin } from 'esbuild';
import { deferred } from './deferred-imports';
import { LICENCES, licencesOf } from './licences';

/** The folders of client/pages/ that are the content of a webview. */
const PAGES = ['dashboard', 'diagram'];

/** Slow to load, and imported by code that most runs load but do not call. */
const DEFERRED = [
  'csv-parse/sync',
  'diff',
  'gray-matter',
  'htmlparser2',
  'js-yaml',
  'jsonc-parser',
  'markdown-it',
  'node:child_process',
  'node:crypto',
  'node:stream',
  'node:timers/promises',
  'node:v8',
  'picocolors',
  'picomatch',
  'yaml',
];

/** What dist/cli.js chooses from. */
const PROGRAMS = { program: 'server/src/cli/main.ts', checks: 'server/src/cli/main-checks.ts' };

/** front-matter.ts gives gray-matter our own YAML engine, so its own engines, an old js-yaml and `eval`, are left out. */
const withoutGrayMatterEngines: Plugin = {
  name: 'without-gray-matter-engines',
  setup(bundle) {
    bundle.onLoad({ filter: /gray-matter[\\/]lib[\\/]engines\.js$/ }, () => ({
      contents: 'module.exports = {};',
    }));
  },
};

const shared: BuildOptions = {
  bundle: true,
  metafile: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  // jsonc-parser's `main` is a UMD file whose requires a bundler cannot follow.
  mainFields: ['module', 'main'],
  minify: !process.argv.includes('--readable'),
  logLevel: 'warning',
};

/** The language server is `cli.js lsp`, so the editor and the command line run the same program. */
async function buildCommandLine(): Promise<BuildResult> {
  const result = await build({
    ...shared,
    entryPoints: PROGRAMS,
    outdir: 'dist',
    plugins: [deferred(DEFERRED), withoutGrayMatterEngines],
    // The launcher runs it as a script, which has `require` and no `import()`.
    supported: { 'dynamic-import': false },
    banner: { js: '(function (require, __dirname, __filename) {' },
    footer: { js: '})' },
  });
  const hash = createHash('sha256');
  for (const name of Object.keys(PROGRAMS)) {
    const text = toAscii(fs.readFileSync(`dist/${name}.js`, 'utf8'));
    fs.writeFileSync(`dist/${name}.js`, text);
    hash.update(text);
  }
  await build({
    ...shared,
    entryPoints: ['server/src/launcher/main.ts'],
    plugins: [deferred(['node:v8'])],
    outfile: 'dist/cli.js',
    define: { BUILD_HASH: JSON.stringify(hash.digest('hex').slice(0, 16)) },
  });
  return result;
}

/** esbuild leaves regular expressions as written, and one wide character makes V8 hold the whole text at twice the size. */
function toAscii(code: string): string {
  return code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

async function main(): Promise<void> {
  const results = await Promise.all([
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
  fs.writeFileSync(LICENCES, licencesOf(results.flatMap(({ metafile }) => metafile ?? [])));
}

main().catch((error: unknown) => {
  // esbuild has printed its own errors.
  if (!(error instanceof Error && 'errors' in error)) console.error(error);
  process.exitCode = 1;
});
