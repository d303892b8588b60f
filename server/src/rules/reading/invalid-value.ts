import { setValue } from '../../text/edit-data';
import { Field } from '../../text/field';
import type { Problem } from '../../text/problem';
import type { Workspace } from '../../workspace/workspace';
import { changeTo } from '../change-to';
import type { Fix, Rule } from '../rule';
import { expectedAt } from './expected';

export const invalidValue: Rule = {
  code: 'invalid-value',
  severity: 'error',
  explanation: `
A field has the wrong type, a value outside its list, or a date that does not exist. JSON follows its schema
exactly. In YAML and front matter an optional field may be empty, an id may look like a number, and a time may
lack its seconds. Unknown keys are always allowed.`,
  fixesFor: correctValue,
};

function correctValue({ at, replacement }: Problem, workspace: Workspace): Fix[] {
  if (!(at instanceof Field) || at.text === undefined) return changeTo(at, replacement);
  const { text } = at;
  const expected = expectedAt(at, workspace);
  if (expected?.type === 'array' && expected.item?.type === 'string' && typeof at.value === 'string') {
    // With a space or a comma, it may be several items.
    const isCertain = !/[\s,;]/.test(text);
    return [
      { title: 'Make it a list', isCertain, plan: (draft) => draft.edit(at.file, setValue(at, [text])) },
    ];
  }
  const respelled = expected?.values?.find((value) => spelling(value) === spelling(text));
  if (respelled) return changeTo(at, respelled).map((fix) => ({ ...fix, isCertain: true }));
  return (replacement ? [replacement] : (expected?.values ?? [])).flatMap((value) => changeTo(at, value));
}

function spelling(word: string): string {
  return word.toLowerCase().replace(/[ _]/g, '-');
}
