import nodePath from 'node:path';
import { URI } from 'vscode-uri';

/** The absolute path of a `file:` URI. Links are not resolved, so answers keep the client's spelling. */
export function absolutePathOf(uri: string): string | undefined {
  if (!/^file:/i.test(uri)) return undefined;
  return nodePath.resolve(URI.parse(uri).fsPath);
}

export function uriOf(absolutePath: string): string {
  return URI.file(absolutePath).toString();
}

/** The repository path of `absolutePath` under `folder`, or undefined if it lies elsewhere. */
export function pathUnder(folder: string, absolutePath: string, paths = nodePath): string | undefined {
  const parts = paths.relative(folder, absolutePath).split(paths.sep);
  return parts[0] === '..' || paths.isAbsolute(parts.join(paths.sep)) ? undefined : parts.join('/');
}

export function isSamePath(a: string, b: string): boolean {
  return pathUnder(a, b) === '';
}
