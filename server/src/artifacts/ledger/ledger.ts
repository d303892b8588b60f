import type * as z from 'zod';
import type { Field } from '../../text/field';
import type { Home } from '../artifact-class';
import { type Fact, factType } from '../fact';
import type { Reader } from '../reader';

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

export function readLedger(reader: Reader, schema: z.ZodType): Field[] {
  const { file } = reader;
  const records = reader.records(schema);
  for (const { source } of records) {
    reader.add(ledgerLines, { at: { file, span: source.region }, text: file.slice(source.region).trim() });
  }
  return records;
}
