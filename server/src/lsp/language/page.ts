import type { Position } from 'vscode-languageserver';
import type { ArtifactClass } from '../../artifacts/artifact-class';
import { workKey } from '../../artifacts/references';
import { TextFile } from '../../text/text-file';
import { commentCharOf, withoutComments } from '../../tracking/commit-message';
import { referenceReaderOf } from '../../tracking/references';
import { kindsNamed, type Occurrence, occurrencesIn, symbolAt } from '../../workspace/symbols';
import { isCommitMessage, isSourceControlBox, rootOfMessage } from '../commit-message-root';
import type { Services } from '../feature';
import type { Root } from '../root';

/** A text that the language features speak about: an artifact, or a commit message. */
export interface Page {
  readonly root: Root;
  /** In a commit message, git's comments are blanked out. */
  readonly file: TextFile;
  /** None for a commit message. */
  readonly artifactClass?: ArtifactClass;
  /** Whether git will leave a line out of the message. */
  isComment?(line: number): boolean;
}

/** Undefined for any other file, on which Versona has nothing to say. */
export async function pageAt({ editor, index }: Services, uri: string): Promise<Page | undefined> {
  const document = editor.documentAt(uri);
  if (!document || !isCommitMessage(document)) {
    const located = index.locate(uri);
    const artifactClass = located?.root.workspace.classOf(located.path);
    return located && artifactClass && { root: located.root, file: located.file, artifactClass };
  }
  index.catchUp();
  const { text } = document.file;
  const root = await rootOfMessage(document, index.roots.forge);
  if (!root) return undefined;
  const message = isSourceControlBox(document) ? text : withoutComments(text, await commentCharOf(root.host));
  const [file, written] = [new TextFile('COMMIT_EDITMSG', message), new TextFile('COMMIT_EDITMSG', text)];
  return {
    root,
    file,
    isComment: (line) => line >= file.lineCount || file.lineText(line) !== written.lineText(line),
  };
}

export function symbolOn({ root, file, artifactClass }: Page, position: Position): Occurrence | undefined {
  const { workspace } = root;
  const offset = file.offset(position);
  if (artifactClass) return symbolAt(workspace, file, offset);
  const work = referenceReaderOf(workspace)(file.text).map(({ id, span }): Occurrence => ({
    kind: 'work',
    key: workKey(id),
    written: id,
    role: 'reference',
    at: { file, span },
  }));
  return [...work, ...occurrencesIn(workspace, file, kindsNamed('session', 'request'))].find(
    ({ at }) => at.span.start <= offset && offset <= at.span.end,
  );
}
