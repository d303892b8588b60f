import type { Located } from '../../text/text-file';
import { type Fact, factType } from '../fact';
import type { WorkStatus } from './work-entry';

export const CHARGE_STATUSES = ['planned', 'in-progress', 'done', 'blocked', 'banked'] as const;

/** One piece of the day's work. `at` covers its id. */
export interface ChargeRow extends Fact {
  readonly id: string;
  /** `planned` where the row gives none. */
  readonly status: WorkStatus;
  readonly intent?: string;
  readonly phase?: string;
  /** Why it is blocked or banked. */
  readonly reason?: string;
}

/** A day's chosen work. Whatever still holds a template's placeholder is left out. */
export interface Charge extends Fact {
  readonly date?: string;
  /** Where the date is written. */
  readonly dateAt?: Located;
  readonly iteration?: string;
  readonly hat?: string;
  readonly rows: readonly ChargeRow[];
}

/** By path: the current Charge and those in the archive. */
export const charges = factType<Charge>((charge) => charge.at.file.path);

/** A status cell of the current Charge that holds no known status. */
export interface UnknownStatus extends Fact {
  readonly word: string;
}

export const unknownStatuses = factType<UnknownStatus>((status) => status.word);
