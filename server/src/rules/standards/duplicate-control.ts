import { controlRecords } from '../../artifacts/standards/registry';
import { duplicateOf } from '../duplicate-of';
import { on, type Rule } from '../rule';

export const duplicateControl: Rule = {
  code: 'duplicate-control',
  severity: 'error',
  explanation: `
Two controls in the standards registry have the same id, so a waiver or a review could mean either. Give one of them
a new id, or merge them.`,
  checks: [
    on(controlRecords, (control, { facts }) =>
      duplicateOf(
        control,
        control.id,
        facts.get(controlRecords, control.id),
        'Give one control a new id, or merge them.',
      ),
    ),
  ],
};
