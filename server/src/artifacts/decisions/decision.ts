import { type Fact, factType } from '../fact';

/** An entry of the Ember Log, or an ADR. `at` covers its heading. */
export interface Decision extends Fact {
  /** `ADR-0003`, or `2026-04-11/2` for that day's second entry. */
  readonly id: string;
  readonly title: string;
  readonly kind: 'ember' | 'adr';
  /** The tool that keeps it, where that is not Forge. */
  readonly source?: string;
  readonly date?: string;
  /** An ADR's, as one word in lower case. */
  readonly status?: string;
  /** An entry's `decision_type`. */
  readonly type?: string;
  readonly workItems: readonly string[];
  /** The path, with an entry's anchor: what an `ember_log_ref` holds. */
  readonly link: string;
}

export const decisionRecords = factType<Decision>((decision) => decision.id);
