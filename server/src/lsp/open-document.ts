import { TextDocumentContentChangeEvent, type TextDocumentsConfiguration } from 'vscode-languageserver';
import type { Edit } from '../text/edit';
import { afterEdit } from '../text/edited-file';
import { type Range, type Span, TextFile } from '../text/text-file';

/** What an editor has open. It stands in for the library's document, which copies all its text for each key. */
export interface OpenDocument {
  readonly uri: string;
  readonly languageId: string;
  version: number;
  /** It has no path, as that depends on the root. */
  file: TextFile;
}

export const openDocuments: TextDocumentsConfiguration<OpenDocument> = {
  create: (uri, languageId, version, text) => ({ uri, languageId, version, file: new TextFile('', text) }),
  // In place, so that whoever waited with it goes on with the latest text.
  update: (document, changes, version) =>
    Object.assign(document, { version, file: afterChanges(document.file, changes) }),
};

/** "Replace all" sends thousands of changes, the last place first. None of those moves the next, so they are made as one. */
function afterChanges(before: TextFile, changes: readonly TextDocumentContentChangeEvent[]): TextFile {
  let file = before;
  let waiting: Edit | undefined;
  for (const change of changes) {
    if (!TextDocumentContentChangeEvent.isIncremental(change)) {
      [file, waiting] = [new TextFile('', change.text), undefined];
      continue;
    }
    const { start, end } = spanOf(file, change.range);
    if (!waiting) waiting = { span: { start, end }, text: change.text };
    else if (end < waiting.span.start) {
      const between = file.slice({ start: end, end: waiting.span.start });
      waiting = { span: { start, end: waiting.span.end }, text: change.text + between + waiting.text };
    } else {
      file = afterEdit(file, waiting);
      waiting = { span: spanOf(file, change.range), text: change.text };
    }
  }
  return waiting ? afterEdit(file, waiting) : file;
}

function spanOf(file: TextFile, range: Range): Span {
  const ends = [file.offset(range.start), file.offset(range.end)];
  return { start: Math.min(...ends), end: Math.max(...ends) };
}
