import { followsScheme } from '../../artifacts/plan/mentions';
import { type Reference, workReferences } from '../../artifacts/references';
import { setValue } from '../../text/edit-data';
import { Field } from '../../text/field';
import { isJsonLines } from '../../text/json';
import { count, excerpt } from '../../text/wording';
import { type Fault, type Fix, on, type Rule } from '../rule';

export const joinedIds: Rule = {
  code: 'joined-ids',
  severity: 'warning',
  explanation: `
Several work-item ids stand in one string, such as \`"M1E1S1, M1E1S2"\`. That is read as one label, so the record is
linked to none of them. Write a list with one id in each item.`,
  checks: [on(workReferences, check)],
};

function check({ target, at, isLoose }: Reference): Fault | undefined {
  if (isLoose || !(at instanceof Field) || !/[\s,;]/.test(target)) return undefined;
  const ids = target.split(/[\s,;&]+/).filter((word) => word !== '' && word !== 'and');
  if (ids.length < 2 || !ids.every(followsScheme)) return undefined;
  const list = `[${ids.map((id) => `"${id}"`).join(', ')}]`;
  return {
    at,
    message: `This one string holds ${count(ids.length, 'id')}, so none is linked. Write a list: ${excerpt(list, 200)}.`,
    fixes: () => split(at, ids),
  };
}

function split(field: Field, ids: readonly string[]): Fix[] {
  const list = field.parent;
  // A ledger line is never rewritten.
  if (!list || !Array.isArray(list.value) || isJsonLines(field.file.path)) return [];
  const items = list.items.flatMap<unknown>((item) => (item.value === field.value ? ids : [item.value]));
  return [{ title: 'Make each id an item', plan: (draft) => draft.edit(field.file, setValue(list, items)) }];
}
