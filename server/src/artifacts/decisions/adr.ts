import * as z from 'zod';
import { nameOf } from '../../host/repo-path';
import { labelledValues, openingOf } from '../../text/labelled';
import type { Markdown } from '../../text/markdown';
import { columnOf, type Cell } from '../../text/table';
import type { Located } from '../../text/text-file';
import type { ArtifactClass } from '../artifact-class';
import { factType } from '../fact';
import { recordsNamed } from '../file-names';
import { isUnmistakable, mentionsIn } from '../plan/mentions';
import { chosen } from '../plan/placeholder';
import { referencesIn, workReferences } from '../references';
import { readDay, type Written } from '../terms';
import { type AdrLink, linksOf } from './adr-links';
import { type Decision, decisionRecords } from './decision';

export const ADR_FOLDER = 'docs/adr';
/** The contract's folder, then those that adr-tools, MADR and others use. */
export const ADR_FOLDERS = [
  ADR_FOLDER,
  'docs/adrs',
  'doc/adr',
  'docs/decisions',
  'docs/architecture/adr',
  'docs/architecture/decisions',
];

export interface Adr extends Decision {
  /** None where files are named by date. */
  readonly number?: number;
  readonly statusAt?: Located;
  readonly supersedes: readonly AdrLink[];
  readonly supersededBy: readonly AdrLink[];
}

/** By number. */
export const adrs = factType<Adr>((record) => String(record.number));
/** By each number that it supersedes. */
export const supersessions = factType<AdrLink & { readonly by: Adr }>((link) => String(link.number));

export function adrId(number: number): string {
  return `ADR-${String(number).padStart(4, '0')}`;
}

const NUMBERED = /^(?!\d{4}-\d\d-\d\d)(?:adr[-_ ]?)?(\d{1,6})(?!\d)/i;
const TITLE_NUMBER = /^(?:ADR[- ]?\d+\s*[.:—–-]?|\d+\s*[.:—–-])\s+/i;

export const adr: ArtifactClass = {
  name: 'adr',
  homes: () => ADR_FOLDERS.map((path) => ({ path, pattern: recordsNamed(/(?:adr[-_ ]?)?\d[^/]*\.md/) })),
  read(reader) {
    const { file, markdown } = reader;
    const data = reader.frontMatter(z.unknown());
    const labelled = new Map([...labelledValues(markdown), ...columnsOf(markdown)]);
    const stated = (name: string): Written | undefined =>
      [data.get(name), openingOf(markdown, name), labelled.get(name)].find(
        (written) => written?.text && !written.text.startsWith('|'),
      );
    const stem = nameOf(file.path).replace(/\.md$/i, '');
    const digits = NUMBERED.exec(stem)?.[1];
    const number = digits === undefined ? undefined : Number(digits);
    const status = stated('status');
    const named = referencesIn(data.get('work_item_refs'));
    const mentioned = mentionsIn(markdown).filter(
      ({ target }) => isUnmistakable(target) || /^(?!ADR-)\p{Lu}+-/u.test(target),
    );
    const record: Adr = {
      id: number === undefined ? stem : adrId(number),
      kind: 'adr',
      number,
      title: (data.get('title').text ?? markdown.title ?? stem).replace(TITLE_NUMBER, ''),
      date: readDay(reader, stated('date')),
      status: /\p{L}+/u
        .exec(chosen(status?.text) ?? '')?.[0]
        .toLowerCase()
        .replace('superceded', 'superseded'),
      statusAt: status,
      ...linksOf(markdown, data, labelled),
      workItems: [...new Set([...named, ...mentioned].map(({ target }) => target))],
      link: file.path,
      at: markdown.headings[0] ?? file.top,
    };
    reader.add(adrs, record);
    reader.add(decisionRecords, record);
    for (const link of record.supersedes) reader.add(supersessions, { ...link, by: record });
    for (const reference of [...named, ...mentioned]) reader.add(workReferences, reference);
  },
};

/** The values in a table of one row, such as `| Status | Date | Deciders |`. */
function columnsOf({ tables: [table] }: Markdown): (readonly [string, Cell])[] {
  if (table?.rows.length !== 1 || columnOf(table, 'status') < 0 || columnOf(table, 'date') < 0) return [];
  return (table.rows[0]?.cells ?? []).map((cell, column) => [table.labels[column] ?? '', cell] as const);
}
