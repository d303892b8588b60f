/** What an ADR says that it supersedes, or is superseded by. */
import type { Field } from '../../text/field';
import type { Markdown } from '../../text/markdown';
import type { Cell } from '../../text/table';
import type { Located } from '../../text/text-file';
import type { Fact } from '../fact';

export interface AdrLink extends Fact {
  readonly number: number;
  /** Whether only some of the older decision is replaced, so that it may still stand. */
  readonly isPartial: boolean;
}

const PHRASE = /\bsuper[sc]ede(s|d by)\b/gi;
/** A link to a numbered file, ADR-12, or a number that opens the value or follows a comma. */
const NUMBER =
  /\[[^[\]\n]*\]\((?:[^():\n]*\/)?(?:adr[-_]?)?(\d{1,6})[-_.](?!\d\d-\d\d)[^()\n]*\)|\bADR[- #]{0,2}(\d{1,6})\b|(?:^|,)[\s:*_`#[]*(\d{1,6})(?=\s*(?:$|[,\]`*])|-[a-z])/gi;

export function linksOf(
  markdown: Markdown,
  data: Field,
  labelled: ReadonlyMap<string, Cell>,
): { supersedes: AdrLink[]; supersededBy: AdrLink[] } {
  const { file } = markdown;
  const older: (Located | undefined)[] = [...data.get('supersedes').items, labelled.get('supersedes')];
  const newer: (Located | undefined)[] = [
    ...['superseded_by', 'superseded-by', 'supersededBy'].flatMap((key) => data.get(key).items),
    labelled.get('superseded by'),
  ];
  // Elsewhere the words are prose, and may be about other decisions.
  const statuses = [
    ...data.get('status').items.map(({ span }) => span),
    labelled.get('status')?.span,
    markdown.section('status')?.body,
  ];
  for (const span of statuses) {
    if (!span) continue;
    const text = file.slice(span);
    const phrases = [...text.matchAll(PHRASE)];
    phrases.forEach(({ 0: phrase, 1: ending, index }, order) => {
      if (!markdown.isProse(file.position(span.start + index).line) && span.start >= markdown.bodyStart)
        return;
      const rest = text
        .slice(index + phrase.length, phrases[order + 1]?.index)
        .split(/[\r\n]/, 1)
        .join('');
      const start = span.start + index + phrase.length;
      (ending?.toLowerCase() === 's' ? older : newer).push(file.at(start, start + rest.length));
    });
  }
  return { supersedes: numbersIn(older), supersededBy: numbersIn(newer) };
}

function numbersIn(places: readonly (Located | undefined)[]): AdrLink[] {
  const links = new Map<number, AdrLink>();
  for (const place of places) {
    if (!place) continue;
    const { file, span } = place;
    const line = file.lineText(file.position(span.start).line);
    const isPartial = /\b(?:part(?:s|ly|ial|ially)?|section)\b|§/i.test(line);
    for (const match of file.slice(span).matchAll(NUMBER)) {
      const digits = match[1] ?? match[2] ?? match[3] ?? '';
      const end = span.start + match.index + match[0].length;
      const at = file.at(end - (match[3] ?? match[0]).length, end);
      if (!links.has(Number(digits))) links.set(Number(digits), { number: Number(digits), isPartial, at });
    }
  }
  return [...links.values()];
}
