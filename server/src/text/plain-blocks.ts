import type { Token } from 'markdown-it';

/** What readers use of a markdown-it block token. */
export type BlockToken = Pick<Token, 'type' | 'tag' | 'nesting' | 'level' | 'content' | 'map'> & {
  readonly markup?: string;
};

/** These openings can begin nothing but a paragraph. */
const TEXT = /^(?:[A-Za-z|"(]|\*\*\w|`\w|\[[^\\\]]*\][( ])/;
const HEADING = /^(#{1,6}) (\S.*)$/;

const marker = (type: string, nesting: Token['nesting'], tag = ''): BlockToken => ({
  type,
  nesting,
  tag,
  content: '',
  map: null,
  level: 0,
});
const PARAGRAPH = marker('paragraph_open', 1);
const ITEM = marker('list_item_open', 1);
const ITEM_END = marker('list_item_close', -1);

/**
 * A short cut past markdown-it, several times faster, for what most records are: headings, paragraphs, tables, flat
 * lists and one-line comments, none of them indented. Undefined for any other text. It gives the same inline and HTML
 * tokens, and of the rest only those that tell what an inline token is in.
 */
export function plainBlockTokens(markdown: string): BlockToken[] | undefined {
  if (/[\r\0]/.test(markdown)) return undefined;
  const lines = markdown.split('\n');
  const tokens: BlockToken[] = [];
  const add = (type: string, content: string, from: number, to: number): void => {
    tokens.push({ type, nesting: 0, tag: '', content, map: [from, to], level: 0 });
  };
  for (let line = 0, next = 1; line < lines.length; line = next++) {
    const text = lines[line] ?? '';
    if (text === '') continue;
    const isItem = text.startsWith('- ') && TEXT.test(text.slice(2));
    if (isItem || TEXT.test(text)) {
      while (TEXT.test(lines[next] ?? '')) next++;
      const content = (next === line + 1 ? text : lines.slice(line, next).join('\n')).slice(isItem ? 2 : 0);
      if (hasOddEnd(content)) return undefined;
      if (isItem) tokens.push(ITEM);
      tokens.push(PARAGRAPH);
      add('inline', content.trimEnd(), line, next);
      if (isItem) tokens.push(ITEM_END);
    } else if (text.startsWith('<!--') && text.endsWith('-->')) {
      add('html_block', next < lines.length ? `${text}\n` : text, line, next);
    } else {
      const [, hashes, title] = HEADING.exec(text) ?? [];
      if (!hashes || !title || /[#\s]$/.test(title)) return undefined;
      tokens.push(marker('heading_open', 1, `h${hashes.length}`));
      add('inline', title, line, next);
    }
  }
  return tokens;
}

/** Markdown and JavaScript differ over which other spaces to trim. */
function hasOddEnd(content: string): boolean {
  return /[^ ]/.test(content.slice(content.trimEnd().length));
}
