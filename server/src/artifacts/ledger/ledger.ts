import type * as z from 'zod';
import type { Field } from '../../text/field';
import { opensList } from '../../text/json';
import type { Division, Home } from '../artifact-class';
import { type Fact, factType } from '../fact';
import { problems, type Reader } from '../reader';

export const LEDGER_ROOT = 'forge-logs/versona-track';

/** A ledger is one file, or a folder with a shard for each month, or both. */
export interface Ledger {
  readonly file: string;
  readonly shards: string;
}

export function homesOf({ file, shards }: Ledger): Home[] {
  return [{ path: file }, { path: shards, pattern: /^\d{4}-\d\d\.jsonl$/ }];
}

/** One record of any ledger. `at` covers its whole line. */
export interface LedgerLine extends Fact {
  readonly text: string;
}

export const ledgerLines = factType<LedgerLine>((line) => line.text);

/** Its lines stand alone, except for the markers of a merge conflict, and the brackets of a list around them. */
export const ledgerDivision: Division = {
  breaks: /\n/g,
  leadAfter: () => '',
  needsWhole: ({ file, facts }) =>
    opensList(file) || facts.of(problems).some(({ code }) => code === 'conflict-marker'),
};

export function readLedger(reader: Reader, schema: z.ZodType): Field[] {
  const { file } = reader;
  const records = reader.records(schema);
  for (const { source } of records) {
    const { start, end } = source.region;
    reader.add(ledgerLines, { at: file.at(start, end), text: file.text.slice(start, end).trim() });
  }
  return records;
}
