import { isRecord } from './field';

/** A real day or time, which YAML gets without quotes: the methodology's scripts read `date:` as it stands. */
export class DateValue {
  constructor(readonly text: string) {}

  toJSON(): string {
    return this.text;
  }
}

const PLAIN_TEXT = /^\p{L}[\p{L}\d _./-]*$/u;
/** YAML 1.1, which many tools still read, takes all of these for something other than text. */
const KEYWORD = /^(?:true|false|null|yes|no|on|off|y|n|e-?\d+)$/i;
/** JSON leaves these bare, and YAML refuses them or takes them for line ends. */
const UNPRINTABLE = /[\x7F-\x9F\u2028\u2029\uFEFF\uFFFE\uFFFF]/g;

/** A whole JSON file. Here and below, keys whose value is undefined are left out. */
export function renderJson(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}

/** A whole YAML file, in which any text reads back as that text under YAML 1.1 and 1.2. */
export function renderYaml(value: unknown): string {
  return `${yamlLines(value).join('\n')}\n`;
}

export function renderFrontMatter(fields: object): string {
  return `---\n${renderYaml(fields)}---\n`;
}

/** Any value on one line. */
export function inlineYaml(value: unknown): string {
  if (value instanceof DateValue) return value.text;
  if (Array.isArray(value)) return `[${value.map(inlineYaml).join(', ')}]`;
  if (isRecord(value)) {
    const pairs = definedEntries(value).map(([key, item]) => `${inlineYaml(key)}: ${inlineYaml(item)}`);
    return `{${pairs.join(', ')}}`;
  }
  if (typeof value === 'string' && PLAIN_TEXT.test(value) && !KEYWORD.test(value) && !value.endsWith(' '))
    return value;
  return JSON.stringify(value ?? null).replace(
    UNPRINTABLE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Single values and lists of them read best on one line. */
export function fitsOneLine(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(isSingle);
  return isSingle(value) || definedEntries(value as object).length === 0;
}

/** The value in block style, not yet indented. */
export function yamlLines(value: unknown): string[] {
  if (fitsOneLine(value)) return [inlineYaml(value)];
  if (Array.isArray(value)) return value.flatMap(yamlItemLines);
  return definedEntries(value as object).flatMap(([key, item]) =>
    fitsOneLine(item)
      ? `${inlineYaml(key)}: ${inlineYaml(item)}`
      : [`${inlineYaml(key)}:`, ...yamlLines(item).map((line) => `  ${line}`)],
  );
}

export function yamlItemLines(item: unknown): string[] {
  return yamlLines(item).map((line, index) => (index === 0 ? '- ' : '  ') + line);
}

function isSingle(value: unknown): boolean {
  return typeof value !== 'object' || value === null || value instanceof DateValue;
}

function definedEntries(record: object): [string, unknown][] {
  return Object.entries(record).filter(([, value]) => value !== undefined);
}
