import { type SymbolInformation, SymbolKind } from 'vscode-languageserver';
import { excerpt } from '../../text/wording';
import type { Feature } from '../feature';
import { type IdRole, search } from '../language/catalogue';
import type { Root } from '../root';

/** Of each kind. Editors ask again as the user types on. */
const MAX_SYMBOLS = 200;

const KINDS: readonly { role: IdRole; kind: SymbolKind; containerName: string }[] = [
  { role: 'work', kind: SymbolKind.Class, containerName: 'work item' },
  { role: 'session', kind: SymbolKind.Event, containerName: 'session' },
  { role: 'request', kind: SymbolKind.Object, containerName: 'request' },
  { role: 'control', kind: SymbolKind.Constant, containerName: 'control' },
];

export const symbols: Feature = {
  capabilities: { workspaceSymbolProvider: true },
  register({ editor, index }) {
    editor.connection.onWorkspaceSymbol(({ query }) => {
      index.catchUp();
      return index.roots.forge.flatMap((root) => symbolsOf(root, query));
    });
  },
};

function symbolsOf(root: Root, query: string): SymbolInformation[] {
  return KINDS.flatMap(({ role, kind, containerName }) =>
    search(root.workspace, role, query, { limit: MAX_SYMBOLS }).map((entry) => ({
      // Editors filter by the name, so the title has to be in it.
      name: [...new Set([entry.name, excerpt(entry.title())])].join(' ').trim(),
      kind,
      containerName,
      location: root.locationOf(entry.at),
    })),
  );
}
