import MarkdownIt, { type Token } from 'markdown-it';
import { limits } from './limits';
import { once } from './once';

const MARKUP = /[*_`[\\<&~\n]/;
/** Plain words as code or in bold, which need no parser. */
const SIMPLE_MARKUP = /`([A-Za-z\d./-]+)`(?!`)|(?<![^ ])\*\*([A-Za-z\d]+(?: [A-Za-z\d]+)*)\*\*(?![^ .,:])/g;

const inlineParser = once(() => new MarkdownIt({ html: true, maxNesting: limits.nesting }));

/** Inline parsing is most of the cost and is needed for few lines. Tables are read by table.ts. */
const blockParser = once(() => {
  const parser = new MarkdownIt({ html: true, maxNesting: limits.nesting }).disable('table');
  parser.core.ruler.enableOnly(['normalize', 'block']);
  return parser;
});

export function blockTokens(markdown: string): Token[] {
  return blockParser().parse(markdown, {});
}

/** The line that ends a code block or comment left open, which would swallow whatever follows. */
export function missingCloser(markdown: string): string | undefined {
  const last = openBlock(markdown);
  if (last?.type !== 'html_block') return last?.markup;
  const opener = /^\s*<(!--|\w+)/.exec(last.content)?.[1];
  return opener && (opener === '!--' ? '-->' : `</${opener}>`);
}

export function endsOpen(markdown: string): boolean {
  return /```|~~~|</.test(markdown) && openBlock(markdown) !== undefined;
}

function openBlock(markdown: string): Token | undefined {
  const last = blockTokens(`${markdown}\n\ntext`).at(-1);
  return last?.type === 'fence' || last?.type === 'html_block' ? last : undefined;
}

export function inlineTokens(markdown: string): Token[] {
  return inlineParser().parseInline(markdown, {})[0]?.children ?? [];
}

/** What a reader sees of a line of Markdown: no emphasis, backticks, link targets, escapes or comments. */
export function plainText(markdown: string): string {
  if (!MARKUP.test(markdown)) return markdown.trim();
  const bare = markdown.replace(SIMPLE_MARKUP, '$1$2');
  if (!MARKUP.test(bare)) return bare.trim();
  return inlineTokens(markdown).map(visibleText).join('').trim();
}

function visibleText(token: Token): string {
  if (token.type === 'softbreak' || token.type === 'hardbreak') return ' ';
  if (token.type !== 'html_inline') return token.content;
  if (token.content.startsWith('<!--')) return '';
  // Other angle brackets are far more often a placeholder, such as <actor>, than HTML.
  return /^<br\s*\/?>$/i.test(token.content) ? ' ' : token.content;
}

/** Makes any text one line of Markdown that shows as itself, in a heading, a list item or a table cell. */
export function escapeMarkdown(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .replace(/[\\`*[\]<|~]|&(?=#?\w+;)|(?<![\p{L}\d])_|_(?![\p{L}\d])|^[#>+=-]|#$/gu, '\\$&')
    .replace(/^(\d+)([.)])(?= |$)/, '$1\\$2');
}
