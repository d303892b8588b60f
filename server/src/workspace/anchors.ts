import { anchorsIn } from '../text/anchors';
import type { TextFile } from '../text/text-file';
import { Documents } from './documents';
import type { Lookup } from './lookups';
import type { Workspace } from './workspace';

/** What a link can point at in a file. */
export interface Anchors {
  readonly names: readonly string[];
  readonly lineCount: number;
}

/** For files that are not artifacts. False where the text cannot be had. */
const savedAnchors: Lookup<Anchors | false> = {
  fallback: false,
  isOutdated: (path, changes) => changes.covers(path),
  load(paths, host) {
    const documents = new Documents(host);
    const read = (path: string): Anchors | false => {
      const document = documents.read(path);
      return document !== undefined && !document.fault && readAnchors(document.file);
    };
    return Promise.resolve(new Map(paths.map((path) => [path, read(path)])));
  },
};

/** Undefined while they are being read, and for a file that is not text. */
export function anchorsOf(workspace: Workspace, path: string): Anchors | undefined {
  const file = workspace.file(path);
  // An artifact that could not be read is empty in the index.
  if (!file?.text) return workspace.lookups.ask(savedAnchors, path) || undefined;
  const known = workspace.derive(anchorsByFile);
  const anchors = known.get(file) ?? readAnchors(file);
  known.set(file, anchors);
  return anchors;
}

function anchorsByFile(): WeakMap<TextFile, Anchors> {
  return new WeakMap();
}

function readAnchors(file: TextFile): Anchors {
  return {
    names: /\.md$/i.test(file.path) ? [...anchorsIn(file).keys()] : [],
    lineCount: file.position(file.text.length - 1).line + 1,
  };
}
