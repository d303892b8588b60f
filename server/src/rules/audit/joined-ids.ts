import { followsScheme } from '../../artifacts/plan/mentions';
import { type Reference, workReferences } from '../../artifacts/references';
import { Field } from '../../text/field';
import { count, excerpt } from '../../text/wording';
import { type Fault, on, type Rule } from '../rule';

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
  };
}
