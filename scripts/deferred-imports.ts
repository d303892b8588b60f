import { createRequire } from 'node:module';
import type { Plugin } from 'esbuild';

const NAMESPACE = 'deferred';
/** Commander loads `child_process` for subcommands that are programs of their own, and ours are not. */
const TAKES_STAND_INS = /node_modules[\\/]commander[\\/]/;

/**
 * Makes our imports of these packages run them when one of their exports is first used, where `await import` cannot:
 * in synchronous code, such as a parser that few files need.
 */
export function deferred(packages: readonly string[]): Plugin {
  return {
    name: NAMESPACE,
    setup(build) {
      build.onResolve({ filter: /^[^.]/, namespace: 'file' }, ({ path, importer }) =>
        packages.includes(path) && (!importer.includes('node_modules') || TAKES_STAND_INS.test(importer))
          ? { path, namespace: NAMESPACE }
          : undefined,
      );
      build.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path }) => ({
        contents: standInFor(path),
        resolveDir: process.cwd(),
      }));
    },
  };
}

/** esbuild reads an import from CommonJS anew at each use, and runs a bundled package at its first `require`. */
function standInFor(name: string): string {
  const real = createRequire(__filename)(name) as object;
  const load = `(loaded ??= require(${JSON.stringify(name)}))`;
  const getters = Object.keys(real)
    .filter((key) => key !== 'default' && key !== '__esModule')
    .map((key) => `get ${JSON.stringify(key)}() { return ${load}[${JSON.stringify(key)}]; }`);
  getters.push(`get default() { return ${load}.default ?? loaded; }`);
  return `let loaded; module.exports = { __esModule: true, ${getters.join(',\n')} };`;
}
