import { expect, test } from 'vitest';
import { Levels } from '../../client/src/views/levels';

/** A tree whose levels are lists of `id:label`, with `a` and `b` at the top and `a1` and `a2` under `a`. */
async function openTree() {
  const lists: Record<string, string[]> = { top: ['a:A', 'b:B'], a: ['a1:One', 'a2:Two'], a1: ['deep:Deep'] };
  const fetched: string[] = [];
  const levels = new Levels(async (parent = 'top') => {
    fetched.push(parent);
    return (lists[parent] ?? []).map((text) => ({
      root: '',
      id: text.split(':')[0]!,
      label: text.split(':')[1]!,
    }));
  });
  const [a] = await levels.rowsUnder(undefined);
  const [a1] = await levels.rowsUnder(a);
  await levels.rowsUnder(a1);
  const update = async () => {
    fetched.length = 0;
    return (await levels.update()).map((row) => row?.node.id ?? 'top');
  };
  return { lists, levels, fetched, update, a, a1 };
}

test.each([
  [{}, []],
  [{ a: ['a1:One', 'a2:Changed'] }, ['a2']],
  [{ top: ['a:A', 'b:Changed'], a1: ['deep:Changed'] }, ['b', 'deep']],
  [{ a: ['a2:Two', 'a1:One'] }, ['a']],
  [{ top: ['a:Changed', 'b:B'], a1: [] }, ['a']],
  [{ top: ['a:A'], a1: [] }, ['top']],
])('after %j, only %j is refreshed', async (changes, refreshed) => {
  const { lists, update } = await openTree();
  Object.assign(lists, changes);
  expect(await update()).toEqual(refreshed);
});

test('a refreshed level is answered at once, with the rows that the editor knows', async () => {
  const { lists, levels, fetched, update, a, a1 } = await openTree();
  lists.a = ['a1:Changed', 'a3:Three'];
  await update();
  fetched.length = 0;
  const rows = await levels.rowsUnder(a);
  expect(rows.map(({ node }) => node.label)).toEqual(['Changed', 'Three']);
  expect(rows[0]).toBe(a1);
  expect(fetched).toEqual([]);

  // The editor did not ask for what is under a1 again, so it is no longer followed.
  await update();
  expect(fetched).toEqual(['top', 'a']);
});
