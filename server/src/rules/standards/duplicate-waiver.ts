import { waiverRecords } from '../../artifacts/standards/waiver';
import { duplicateOf } from '../duplicate-of';
import { on, type Rule } from '../rule';

export const duplicateWaiver: Rule = {
  code: 'duplicate-waiver',
  severity: 'error',
  explanation: `
Two waivers have the same id, most often because one was copied from the other. Give the copy an id of its own.`,
  checks: [
    on(waiverRecords, (waiver, { facts }) =>
      duplicateOf(waiver, waiver.id, facts.get(waiverRecords, waiver.id), 'Give one waiver a new id.'),
    ),
  ],
};
