import { ANY_PREFIX, SECRET_PATTERNS } from './secret-patterns';
import type { Span } from './text-file';

/** It never holds the value, so that nothing made from it can leak one. */
export interface Secret {
  /** Such as `GitHub token`. */
  readonly kind: string;
  readonly span: Span;
}

const PLACEHOLDER = /example|placeholder|redacted|changeme|your[_-]|dummy|x{6}|0{8}|\*{3}|\.{3}|…/i;
const STAND_IN = /^[$%@/~.]|[<>{}()[\]]|:\/\/|test|fake|sample|mock|passw|secret|12345|abcde/i;
const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
const HASH = /^(?:sha-?\d+|md5)[:=-]|^(?:[\da-f]{40}|[\da-f]{64})$/i;
/** Words with a number here and there: `config.oauth2Token`, `prod-db-2024`, `TOKEN_V2`. */
const WORD = /^(?:[a-z]*(?:\d{1,4}(?=[A-Z]))?(?:[A-Z][a-z]{2,})*|[A-Z]*)\d{0,8}$/;

/** The likely secrets in a text, in order and without overlaps. Hashes, ids and placeholders are none. */
export function findSecrets(text: string): Secret[] {
  const found: Secret[] = [];
  const mayHoldToken = ANY_PREFIX.test(text);
  for (const { kind, prefix, pattern, isByContext } of SECRET_PATTERNS) {
    if (prefix !== undefined && !mayHoldToken) continue;
    for (let match; (match = pattern.exec(text));) {
      const [start, end] = match.indices?.filter(Boolean).at(-1) ?? [0, 0];
      const value = text.slice(start, end);
      if (!PLACEHOLDER.test(value) && (!isByContext || looksReal(value)))
        found.push({ kind, span: { start, end } });
    }
  }
  return withoutOverlaps(found);
}

/** The text with `[redacted KIND]`, or what `replace` gives, in place of each secret. */
export function redactSecrets(
  text: string,
  replace = (secret: Secret): string => `[redacted ${secret.kind}]`,
): string {
  let redacted = '';
  let from = 0;
  for (const secret of findSecrets(text)) {
    redacted += text.slice(from, secret.span.start) + replace(secret);
    from = secret.span.end;
  }
  return redacted + text.slice(from);
}

function looksReal(value: string): boolean {
  if (STAND_IN.test(value) || UUID.test(value) || HASH.test(value)) return false;
  if (!/[a-z]/i.test(value) || new Set(value).size < 6) return false;
  if (!/\d/.test(value) && !(value.length >= 20 && /^[\w+/=-]+$/.test(value) && isJumbled(value)))
    return false;
  const parts = value.split(/[._:/-]/);
  return parts.length === 1 || !parts.every((part) => WORD.test(part));
}

/** Random letters change case far more often than those of a name in camel case. */
function isJumbled(value: string): boolean {
  return (value.match(/[a-z][A-Z]|[A-Z]{2}[a-z]/g)?.length ?? 0) >= value.length / 4;
}

function withoutOverlaps(secrets: Secret[]): Secret[] {
  const kept: Secret[] = [];
  for (const secret of secrets.sort((a, b) => a.span.start - b.span.start)) {
    const last = kept.at(-1);
    if (!last || last.span.end <= secret.span.start) kept.push(secret);
    else if (secret.span.end > last.span.end)
      kept[kept.length - 1] = { kind: last.kind, span: { start: last.span.start, end: secret.span.end } };
  }
  return kept;
}
