import { type MarkupContent, MarkupKind } from 'vscode-languageserver';
import { excerpt } from '../../text/wording';
import { asText } from '../views/item';

const MAX_LIST_ITEMS = 5;
const MAX_LINE_LENGTH = 240;

/** What a hover says, all of it plain text. Whatever is empty is left out. */
export interface Card {
  readonly title: string;
  readonly lines: readonly (string | false | undefined)[];
  readonly lists?: Readonly<Record<string, readonly string[]>>;
}

export function renderCard({ title, lines, lists = {} }: Card, isMarkdown: boolean): MarkupContent {
  const text = (raw: string): string => {
    const line = excerpt(raw, MAX_LINE_LENGTH);
    return isMarkdown ? asText(line) : line;
  };
  const heading = (raw: string): string => (isMarkdown ? `**${text(raw)}**` : text(raw));
  const sections = Object.entries(lists)
    .filter(([, items]) => items.length > 0)
    .map(([name, items]) => {
      const more = items.length > MAX_LIST_ITEMS ? [`and ${items.length - MAX_LIST_ITEMS} more`] : [];
      const shown = [...items.slice(0, MAX_LIST_ITEMS), ...more];
      return [heading(name), ...shown.map((item) => `- ${text(item)}`)].join('\n');
    });
  const paragraphs = lines.flatMap((line) => (line ? text(line) : []));
  return {
    kind: isMarkdown ? MarkupKind.Markdown : MarkupKind.PlainText,
    value: [heading(title), ...paragraphs, ...sections].join('\n\n'),
  };
}
