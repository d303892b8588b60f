import { TextDocumentContentChangeEvent, type TextDocumentsConfiguration } from 'vscode-languageserver';
import { afterEdit } from '../text/edited-file';
import { TextFile } from '../text/text-file';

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
    Object.assign(document, { version, file: changes.reduce(afterChange, document.file) }),
};

function afterChange(file: TextFile, change: TextDocumentContentChangeEvent): TextFile {
  if (!TextDocumentContentChangeEvent.isIncremental(change)) return new TextFile('', change.text);
  const ends = [file.offset(change.range.start), file.offset(change.range.end)];
  return afterEdit(file, { span: { start: Math.min(...ends), end: Math.max(...ends) }, text: change.text });
}
