import type { TextEdit, WorkspaceEdit } from 'vscode-languageserver';
import { refusal } from '../host/errors';
import type { Edit } from '../text/edit';
import { smallEdits } from '../text/small-edits';
import { TextFile } from '../text/text-file';
import type { Draft } from '../workspace/draft';
import type { Editor } from './editor';
import type { Root } from './root';

interface Options {
  /** Files and folders that move once the text is edited. */
  readonly moves?: readonly { readonly from: string; readonly to: string }[];
  /** Asks for a preview under this label, where the client has change annotations. */
  readonly preview?: { readonly label: string; readonly description?: string };
}

const PREVIEW = 'preview';

/** A draft as the client's own edit, to preview and undo. Refuses what the client cannot carry out. */
export function toWorkspaceEdit(
  editor: Editor,
  root: Root,
  draft: Draft,
  { moves = [], preview }: Options = {},
): WorkspaceEdit {
  const abilities = editor.capabilities.workspace?.workspaceEdit;
  const mark = preview && abilities?.changeAnnotationSupport ? { annotationId: PREVIEW } : undefined;
  const need = (operation: 'create' | 'rename'): void => {
    if (abilities?.resourceOperations?.includes(operation)) return;
    throw refusal('unsupported-edit', `This editor cannot ${operation} files. Use the versona command line.`);
  };
  const documentChanges: NonNullable<WorkspaceEdit['documentChanges']> = [];
  const changes: Record<string, TextEdit[]> = {};
  for (const [path, change] of draft.changes) {
    if (!('after' in change))
      throw refusal('unsupported-edit', `An editor cannot make this change to ${path}.`);
    const { uri, version } = editor.documentAt(root.uriOf(path)) ?? { uri: root.uriOf(path), version: null };
    const before = change.before ?? new TextFile(path, '');
    if (!change.before) {
      need('create');
      documentChanges.push({ kind: 'create', uri, ...mark });
    }
    const edits = toTextEdits(before, smallEdits(before.text, change.after.text));
    changes[uri] = edits;
    documentChanges.push({
      textDocument: { uri, version },
      edits: edits.map((edit) => ({ ...edit, ...mark })),
    });
  }
  for (const { from, to } of moves) {
    need('rename');
    documentChanges.push({ kind: 'rename', oldUri: root.uriOf(from), newUri: root.uriOf(to), ...mark });
  }
  // Only `documentChanges` can hold a resource operation, so a client that lists one takes them, as Neovim does unsaid.
  const touchesResources = documentChanges.some((change) => 'kind' in change);
  if (!abilities?.documentChanges && !touchesResources) return { changes };
  if (!mark || !preview) return { documentChanges };
  return { documentChanges, changeAnnotations: { [PREVIEW]: { ...preview, needsConfirmation: true } } };
}

export function toTextEdits(file: TextFile, edits: readonly Edit[]): TextEdit[] {
  return edits.map(({ span, text }) => ({ range: file.range(span), newText: text }));
}
