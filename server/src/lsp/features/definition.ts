import { sessionAt } from '../../workspace/sessions';
import { definitionOf } from '../../workspace/symbols';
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
      const at = definitionOf(workspace, symbol) ?? sessionAt(workspace, symbol.key)?.at;
      return at ? page.root.locationOf(at) : null;
    });
  },
};
