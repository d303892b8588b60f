import type { Location, ReferenceParams } from 'vscode-languageserver';
import { occurrencesOf } from '../../workspace/symbols';
import type { Feature, Services } from '../feature';
import { pageAt, symbolOn } from '../language/page';

export const references: Feature = {
  capabilities: { referencesProvider: true },
  register(services) {
    services.editor.connection.onReferences((params) => findReferences(services, params));
  },
};

export async function findReferences(
  services: Services,
  { textDocument, position, context }: ReferenceParams,
): Promise<Location[] | null> {
  const page = await pageAt(services, textDocument.uri);
  const symbol = page && symbolOn(page, position);
  if (!symbol) return null;
  return occurrencesOf(page.root.workspace, symbol)
    .filter(({ role }) => context.includeDeclaration || role !== 'declaration')
    .map(({ at }) => page.root.locationOf(at));
}
