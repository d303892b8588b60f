import { MarkupKind, type Position } from 'vscode-languageserver';
import { childOutline } from '../../artifacts/schema/outline';
import type { Span } from '../../text/text-file';
import type { Feature } from '../feature';
import { type Card, renderCard } from '../language/card';
import { CARDS, keyCard } from '../language/cards';
import { dataPlaceAt, isKeyOfValue } from '../language/data-place';
import { editorKnowsKeys } from '../language/editor-schemas';
import { type Page, pageAt, symbolOn } from '../language/page';

interface Explained {
  readonly card: Card;
  readonly span: Span;
}

export const hover: Feature = {
  capabilities: { hoverProvider: true },
  register(services) {
    const { editor } = services;
    editor.connection.onHover(async ({ textDocument, position }) => {
      const page = await pageAt(services, textDocument.uri);
      if (!page) return null;
      const explained =
        (await explainSymbol(page, position)) ??
        (editorKnowsKeys(editor, page) ? undefined : explainKey(page, position));
      if (!explained) return null;
      const formats = editor.capabilities.textDocument?.hover?.contentFormat ?? [];
      const contents = renderCard(explained.card, formats.includes(MarkupKind.Markdown));
      return { contents, range: page.file.range(explained.span) };
    });
  },
};

async function explainSymbol(page: Page, position: Position): Promise<Explained | undefined> {
  const symbol = symbolOn(page, position);
  const card = symbol && (await CARDS[symbol.kind](page.root.workspace, symbol.key));
  return card && { card, span: symbol.at.span };
}

function explainKey(page: Page, position: Position): Explained | undefined {
  const place = dataPlaceAt(page, page.file.offset(position));
  if (!place || place.place === 'value' || !isKeyOfValue(page.file, place)) return undefined;
  const key = page.file.slice(place.span);
  const outline = childOutline(place.outline, key);
  const card = outline && keyCard(key, outline);
  return card && { card, span: place.span };
}
