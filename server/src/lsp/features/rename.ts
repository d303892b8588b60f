import {
  LSPErrorCodes,
  MessageType,
  ResponseError,
  ShowMessageNotification,
  type TextDocumentPositionParams,
} from 'vscode-languageserver';
import { VersonaError } from '../../host/errors';
import { describeLeft, planRename } from '../../operations/rename/plan-rename';
import type { Located } from '../../text/text-file';
import { Draft } from '../../workspace/draft';
import { type Session, sessionAt } from '../../workspace/sessions';
import { symbolAt } from '../../workspace/symbols';
import { type WorkItem, workItem } from '../../workspace/work';
import type { Feature, Services } from '../feature';
import type { Root } from '../root';
import { toWorkspaceEdit } from '../workspace-edit';

/** Renames the work item or session under the cursor. */
export const rename: Feature = {
  capabilities: { renameProvider: { prepareProvider: true } },
  register(services) {
    const { editor } = services;
    const { connection } = editor;
    connection.onPrepareRename((params) => {
      const found = subjectAt(services, params);
      return found ? { range: found.at.file.range(found.at.span), placeholder: found.subject.id } : null;
    });
    connection.onRenameRequest(async (params) => {
      const found = subjectAt(services, params);
      const to = params.newName.trim();
      if (!found || to === found.subject.id) return null;
      const { root, subject } = found;
      try {
        const draft = new Draft(root.workspace);
        const result = await planRename(root.workspace, subject, to, draft);
        const message = describeLeft(result).join(' ');
        const preview = { label: `Rename ${subject.id} to ${to}`, description: message };
        const edit = toWorkspaceEdit(editor, root, draft, { moves: result.moves, preview });
        if (message)
          await connection.sendNotification(ShowMessageNotification.type, {
            type: MessageType.Info,
            message,
          });
        return edit;
      } catch (error) {
        throw error instanceof VersonaError
          ? new ResponseError(LSPErrorCodes.RequestFailed, error.message)
          : error;
      }
    });
  },
};

function subjectAt(
  { index }: Services,
  { textDocument, position }: TextDocumentPositionParams,
): { root: Root; subject: WorkItem | Session; at: Located } | undefined {
  const located = index.locate(textDocument.uri);
  if (!located) return undefined;
  const { root, file } = located;
  const symbol = symbolAt(root.workspace, file, file.offset(position));
  if (symbol?.kind !== 'work' && symbol?.kind !== 'session') return undefined;
  const subject = (symbol.kind === 'work' ? workItem : sessionAt)(root.workspace, symbol.key);
  return subject && { root, subject, at: symbol.at };
}
