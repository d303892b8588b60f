import { type FileRename, MessageType, ShowMessageNotification } from 'vscode-languageserver';
import { VersonaError } from '../../host/errors';
import type { Move } from '../../operations/rename/moves';
import { describeLeft, planFileMoves } from '../../operations/rename/plan-rename';
import { Draft } from '../../workspace/draft';
import type { Feature } from '../feature';
import type { Root } from '../root';
import { absolutePathOf } from '../uris';
import { toWorkspaceEdit } from '../workspace-edit';

/** Updates the paths and links to files and folders that the user is about to move. */
export const fileMoves: Feature = {
  capabilities: {
    workspace: {
      fileOperations: { willRename: { filters: [{ scheme: 'file', pattern: { glob: '**/*' } }] } },
    },
  },
  register({ editor, index }) {
    const { connection } = editor;
    const tell = (type: MessageType, message: string): Promise<void> =>
      connection.sendNotification(ShowMessageNotification.type, { type, message });

    connection.workspace.onWillRenameFiles(async ({ files }) => {
      index.catchUp();
      const root = index.roots.placesOf(files[0]?.oldUri ?? '').find((place) => place.root.isForge)?.root;
      if (!root) return null;
      try {
        const draft = new Draft(root.workspace);
        const result = await planFileMoves(
          root.workspace,
          files.flatMap((file) => moveIn(root, file)),
          draft,
        );
        if (result.left.length > 0) await tell(MessageType.Info, describeLeft(result).join(' '));
        return draft.changes.size > 0 ? toWorkspaceEdit(editor, root, draft) : null;
      } catch (error) {
        if (!(error instanceof VersonaError)) throw error;
        await tell(MessageType.Warning, `Paths were not updated. ${error.message}`);
        return null;
      }
    });
  },
};

/** None for a file that leaves the repository, as no path may follow it. */
function moveIn(root: Root, { oldUri, newUri }: FileRename): Move[] {
  const [from, to] = [oldUri, newUri].map(absolutePathOf).map((path) => path && root.pathOf(path));
  return from && to ? [{ from, to }] : [];
}
