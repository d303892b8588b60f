import { getNodeValue, type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { emptyField, Field, type Key, type Place, type Source } from './field';
import { describeSize, limits } from './limits';
import type { Report } from './problem';
import type { Span, TextFile } from './text-file';

const SYNTAX_ADVICE: Readonly<Record<string, string>> = {
  InvalidSymbol: 'this is not a JSON value. Put text in double quotes',
  InvalidNumberFormat: 'this is not a JSON number. Put text in double quotes',
  PropertyNameExpected: 'a key in double quotes is expected here. Remove any comma before it',
  ValueExpected: 'a value is expected here. Add one, or remove the comma before it',
  ColonExpected: 'a colon is missing before this. Add it',
  CommaExpected: 'a comma is missing before this. Add it',
  CloseBraceExpected: 'an object is not closed. Add the missing }',
  CloseBracketExpected: 'a list is not closed. Add the missing ]',
  EndOfFileExpected: 'there is more after the value has ended. Remove it',
  InvalidCommentToken: 'comments are not allowed. Remove this one',
  UnexpectedEndOfString: 'this text is not closed. Add the missing double quote',
  InvalidEscapeCharacter: 'this text holds an unknown escape. Write a backslash as \\\\',
};

const NOT_A_LIST = 'this file holds one whole object on each line, with no list around them. Rewrite it so';

export interface Parsed {
  readonly root: Field;
  /** False after a syntax error: `root` then holds only what could be recovered. */
  readonly isWhole: boolean;
}

/** Of the whole file, or of one part. */
export function parseJson(file: TextFile, report: Report, part?: Span): Parsed {
  const source = new JsonSource(file, part);
  const { region } = source;
  const text = file.slice(region);
  const tooDeepAt = offsetPastNestingLimit(text);
  if (tooDeepAt !== undefined) {
    const start = region.start + tooDeepAt;
    const message = `This is nested more than ${limits.nesting} deep, so it was not read. Flatten it.`;
    report({ code: 'limit-exceeded', at: file.at(start, start + 1), message });
    return { root: emptyField(file, 'json', region), isWhole: false };
  }
  try {
    return { root: new Field(source, JSON.parse(text)), isWhole: true };
  } catch {
    const errors: ParseError[] = [];
    const tree = parseTree(text, errors, { disallowComments: true });
    reportSyntaxError(file, region, errors[0], report);
    return { root: new Field(source, tree && getNodeValue(tree)), isWhole: false };
  }
}

/** One value for each line that is not blank. */
export function* parseJsonLines(file: TextFile, report: Report): Generator<Parsed> {
  if (isOneList(file)) {
    const start = file.text.indexOf('[');
    report({ code: 'syntax-error', at: file.at(start, start + 1), message: `Invalid JSON: ${NOT_A_LIST}.` });
    return;
  }
  for (let line = 0; line < file.lineCount; line++) {
    const span = file.lineSpan(line);
    if (span.end - span.start > limits.recordLength) {
      const message = `This line is over ${describeSize(limits.recordLength)}, so it was not read. Move its bulk to a file.`;
      report({ code: 'limit-exceeded', at: file.at(span.start, span.start + 1), message });
    } else if (/\S/.test(file.slice(span))) {
      yield parseJson(file, report, span);
    }
  }
}

/** A list spread over many lines is one mistake, not one on each line. */
function isOneList(file: TextFile): boolean {
  return opensList(file) && file.text.trimEnd().endsWith(']');
}

export function opensList({ text }: TextFile): boolean {
  return /^\s*\[\s*[\r\n]/.test(text);
}

/** Only the first error is shown: the later ones mostly follow from it. */
function reportSyntaxError(
  file: TextFile,
  region: Span,
  error: ParseError | undefined,
  report: Report,
): void {
  const advice =
    adviceOnWhole(file, region) ??
    (error && SYNTAX_ADVICE[printParseErrorCode(error.error)]) ??
    'correct the syntax here';
  const start = error?.length ? region.start + error.offset : lastVisibleOffset(file, region);
  const end = Math.min(start + Math.max(1, error?.length ?? 1), region.end);
  report({ code: 'syntax-error', at: file.at(start, end), message: `Invalid JSON: ${advice}.` });
}

/** Causes that the parser's first error would misname. */
function adviceOnWhole(file: TextFile, region: Span): string | undefined {
  const text = file.slice(region);
  if (isJsonLines(file.path) && /^\s*[[{]\s*$/.test(text)) return NOT_A_LIST;
  if (text.trim() === '') return 'the file is empty. Restore its content, or delete it';
  return text.trimStart().startsWith('```') ? 'this is a Markdown code fence. Remove its lines' : undefined;
}

function lastVisibleOffset(file: TextFile, region: Span): number {
  return region.start + Math.max(0, file.slice(region).trimEnd().length - 1);
}

/** The parser that gives positions is recursive, so depth is measured before it runs. */
function offsetPastNestingLimit(text: string): number | undefined {
  if (countUpToLimit(text, '{') + countUpToLimit(text, '[') <= limits.nesting) return undefined;
  let depth = 0;
  let inString = false;
  for (let offset = 0; offset < text.length; offset++) {
    const character = text[offset];
    if (inString) {
      if (character === '\\') offset++;
      else if (character === '"' || character === '\n') inString = false;
    } else if (character === '"') inString = true;
    else if (character === '}' || character === ']') depth = Math.max(0, depth - 1);
    else if ((character === '{' || character === '[') && ++depth > limits.nesting) return offset;
  }
  return undefined;
}

function countUpToLimit(text: string, bracket: string): number {
  let count = 0;
  for (let at = -1; count <= limits.nesting && (at = text.indexOf(bracket, at + 1)) >= 0;) count++;
  return count;
}

class JsonSource implements Source {
  readonly syntax = 'json';
  private tree: Node | undefined;

  constructor(
    readonly file: TextFile,
    private readonly part: Span | undefined,
  ) {}

  get region(): Span {
    return this.part ?? { start: 0, end: this.file.text.length };
  }

  locate(path: readonly Key[]): Place | undefined {
    this.tree ??= parseTree(this.file.slice(this.region));
    const node = path.reduce(childNode, this.tree);
    const key = node?.parent?.type === 'property' ? node.parent.children?.[0] : undefined;
    return node && { value: this.spanOf(node), key: key && this.spanOf(key) };
  }

  private spanOf(node: Node): Span {
    const quote = node.type === 'string' && node.length > 2 ? 1 : 0;
    const start = this.region.start + node.offset;
    return { start: start + quote, end: start + node.length - quote };
  }
}

export function childNode(node: Node | undefined, key: Key): Node | undefined {
  if (node?.type === 'array') return typeof key === 'number' ? node.children?.[key] : undefined;
  // Of a repeated key, JSON.parse keeps the last.
  return node?.children?.findLast((property) => property.children?.[0]?.value === key)?.children?.[1];
}

/** Whether the file holds one record on each line, as a ledger does. */
export function isJsonLines(path: string): boolean {
  return path.endsWith('.jsonl');
}
