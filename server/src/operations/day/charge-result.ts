import type { WorkStatus } from '../../artifacts/plan/work-entry';
import { refusal } from '../../host/errors';
import { lineOf } from '../../text/text-file';
import { currentCharge, isStale } from '../../workspace/charge';
import type { View } from '../operation';
import type { NamedWork } from '../work/own-work';
import type { ChargeFile } from './charge-file';
import { isUnfinished } from './charge-text';

/** A row as a command has left it. */
export interface RowResult {
  readonly id: string;
  readonly status: WorkStatus;
  readonly reason: string | null;
  readonly path: string;
  readonly line: number;
}

export function rowResult(charge: ChargeFile, id: string): RowResult {
  const row = charge.rowOf(id);
  const status = row?.status ?? 'planned';
  const reason = charge.reasonFor(id, status) ?? row?.reason ?? null;
  return { id, status, reason, path: charge.path, line: row ? lineOf(row.at) : 1 };
}

/** Follows a sentence on the same line, as an editor opens a longer text in a tab. */
export function staleNote({ workspace, style }: View<unknown>): string {
  const charge = currentCharge(workspace);
  if (!charge || !isStale(workspace, charge)) return '';
  return style.dim(` This Charge is from ${charge.date ?? ''}: "versona charge new" starts today's.`);
}

/** The Charge is the freshest source of status, so a row would undo the finish. */
export function assertUnfinished({ id, item }: NamedWork): void {
  if (!item || isUnfinished(item.status)) return;
  throw refusal('already-finished', `${id} is ${item.status}, and this would reopen it.`, {
    label: 'Reopen',
    input: { reopen: true },
  });
}
