import type { TextEdit, VersionedTextDocumentIdentifier, WorkspaceEdit } from 'vscode-languageserver';
import { refusal } from '../host/errors';
import { editBetween } from '../text/difference';
import type { BufferChange, BufferEditor } from '../workspace/apply-draft';
import { changedMeanwhile } from '../workspace/draft';
import type { Services } from './feature';
import type { Root } from './root';

interface DocumentEdit {
  textDocument: VersionedTextDocumentIdentifier;
  edits: TextEdit[];
}

/** Edits unsaved files in the editor, as one step that can be undone. Undefined if the client cannot. */
export function bufferEditor({ editor, index }: Services, root: Root): BufferEditor | undefined {
  const abilities = editor.capabilities.workspace;
  if (!abilities?.applyEdit) return undefined;

  const editOf = ({ before, after }: BufferChange): DocumentEdit => {
    const document = editor.documentAt(root.uriOf(before.path));
    if (document?.file.text !== before.text) {
      index.catchUp();
      throw changedMeanwhile(before.path);
    }
    const { span, text } = editBetween(before.text, after.text);
    return {
      textDocument: { uri: document.uri, version: document.version },
      edits: [{ range: before.range(span), newText: text }],
    };
  };

  return async (changes) => {
    const documentChanges = changes.map(editOf);
    const edit: WorkspaceEdit = abilities.workspaceEdit?.documentChanges
      ? { documentChanges }
      : {
          changes: Object.fromEntries(
            documentChanges.map(({ textDocument, edits }) => [textDocument.uri, edits]),
          ),
        };
    const { applied } = await editor.connection.workspace.applyEdit({ label: 'Versona', edit });
    if (applied) return;
    const paths = changes.map(({ before }) => before.path).join(', ');
    throw refusal(
      'unsaved-changes',
      `The editor did not take the change to ${paths}. Save it, and try again.`,
    );
  };
}
