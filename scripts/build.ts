import { build, type BuildOptions } from 'esbuild';

/** The folders of client/pages/ that are the content of a webview. */
const PAGES = ['dashboard', 'diagram'];

const shared: BuildOptions = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  // jsonc-parser's `main` is a UMD file whose requires a bundler cannot follow.
  mainFields: ['module', 'main'],
  minify: true,
  logLevel: 'warning',
  // gray-matter's own JavaScript engine uses eval. front-matter.ts replaces that engine.
  logOverride: { 'direct-eval': 'silent' },
};

async function main(): Promise<void> {
  await Promise.all([
    // SQLite looks for its WebAssembly beside the bundle.
    build({
      entryPoints: ['node_modules/node-sqlite3-wasm/dist/node-sqlite3-wasm.wasm'],
      loader: { '.wasm': 'copy' },
      outdir: 'dist',
    }),
    // The language server is `cli.js lsp`, so the editor and the command line run the same bundle.
    build({ ...shared, entryPoints: ['server/src/cli/main.ts'], outfile: 'dist/cli.js' }),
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
