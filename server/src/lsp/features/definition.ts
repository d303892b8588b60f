import { anchorsIn, lineInAnchor } from '../../text/anchors';
import type { Located } from '../../text/text-file';
import { sessionAt } from '../../workspace/sessions';
import { definitionOf, type Occurrence } from '../../workspace/symbols';
import type { Workspace } from '../../workspace/workspace';
import type { Feature } from '../feature';
import { pageAt, symbolOn } from '../language/page';

export const definition: Feature = {
  capabilities: { definitionProvider: true },
  register(services) {
    services.editor.connection.onDefinition(async ({ textDocument, position }) => {
      const page = await pageAt(services, textDocument.uri);
      const symbol = page && symbolOn(page, position);
      if (!symbol) return null;
      const { workspace } = page.root;
      // An editor cannot open a folder, but a session's has its record.
      const at =
        anchored(workspace, symbol) ??
        definitionOf(workspace, symbol) ??
        sessionAt(workspace, symbol.key)?.at;
      return at ? page.root.locationOf(at) : null;
    });
  },
};

/** The heading or line that a path's anchor names. */
function anchored(workspace: Workspace, { key, anchor }: Occurrence): Located | undefined {
  const file = anchor ? workspace.documents.read(key)?.file : undefined;
  if (!anchor || !file) return undefined;
  const line = lineInAnchor(anchor);
  const offset = line === undefined ? anchorsIn(file).get(anchor) : file.lineStart(Math.max(0, line - 1));
  return offset === undefined ? undefined : file.at(offset, offset);
}
