import { LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import { workItem } from '../../workspace/work';
import { dashboardOf } from '../dashboard/dashboard';
import { answer, type Feature, type Services } from '../feature';
import { watched } from '../progress';
import type { Root } from '../root';

export const dashboard: Feature = {
  register(services) {
    answer(services, 'versona/dashboard', async ({ root, query }, token) => {
      const { editor } = services;
      try {
        return await watched(editor, token, (watch) =>
          dashboardOf(rootAt(services, root), query, { isTrusted: editor.isTrusted, ...watch }),
        );
      } catch (error) {
        if (token.isCancellationRequested)
          throw new ResponseError(LSPErrorCodes.RequestCancelled, 'Cancelled.');
        throw error;
      }
    });
    answer(services, 'versona/locateWork', (params) => {
      const root = rootAt(services, params.root);
      const item = workItem(root.workspace, params.id);
      return item ? root.locationOf(item.at) : null;
    });
  },
};

function rootAt({ index }: Services, uri: string): Root {
  const root = index.roots.placesOf(uri)[0]?.root;
  if (!root)
    throw new ResponseError(LSPErrorCodes.RequestFailed, 'This folder is no longer open in the editor.');
  return root;
}
