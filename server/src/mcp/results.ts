/** The fields of an answer that scripts rely on, for a tool's output schema. Results have further ones. */
import { WORK_KINDS, WORK_STATUSES } from '../artifacts/plan/work-entry';

export type Fields = Readonly<Record<string, object>>;

const text = { type: 'string' };
const whole = { type: 'integer' };
const fromOne = { type: 'integer', minimum: 1 };
const oneOf = (...values: string[]): object => ({ ...text, enum: values });
const listOf = (items: object): object => ({ type: 'array', items });
const record = (properties: Fields): object => ({ type: 'object', properties });
const said = (schema: object, description: string): object => ({ ...schema, description });

const diagnosis = {
  diagnostics: listOf(
    record({
      file: text,
      line: fromOne,
      column: fromOne,
      end_line: fromOne,
      end_column: fromOne,
      severity: oneOf('error', 'warning', 'info'),
      code: text,
      message: text,
    }),
  ),
  summary: record({ errors: whole, warnings: whole, infos: whole }),
};

/** By the operation's name. */
export const RESULT_FIELDS: Readonly<Record<string, Fields>> = {
  check: diagnosis,
  'check-commit': { ...diagnosis, refs: said(listOf(text), 'The ids that it names, in order, each once.') },
  list: {
    items: listOf(
      record({
        id: text,
        title: text,
        file: text,
        line: fromOne,
        kind: said(text, `For work, one of: ${WORK_KINDS.join(', ')}.`),
        status: said(text, `For work, one of: ${WORK_STATUSES.join(', ')}.`),
        parent: { type: ['string', 'null'] },
        depends_on: listOf(text),
        source: said(text, 'forge, or the other tool that keeps it.'),
      }),
    ),
  },
  intake: { ledger_entry_id: text },
  'session open': { session_id: text, path: text },
  'session handoff': { path: text, next_session_id: said(text, 'Only with open_next.') },
  report: {
    totals: record({ commits: whole, linked: whole, unclassified: whole, merges: whole }),
    contributors: listOf(record({ id: text, commits: whole, co_authored: whole, bot: { type: 'boolean' } })),
    work_units: listOf(record({ id: text, commits: whole, first: text, last: text })),
  },
  gate: {
    result: oneOf('pass', 'fail'),
    score: said({ type: 'number' }, 'That of the weakest evidence, from 0 to 1.'),
    gaps: listOf(record({ work_item: text, code: text, message: text })),
  },
  'import cursor': { records: record({ created: whole, updated: whole, unchanged: whole, skipped: whole }) },
};
