import { expect } from 'vitest';
import { childrenOf, workItems, workWithStatus } from '../../server/src/workspace/work';
import type { Workspace } from '../../server/src/workspace/workspace';

/** The plan's tree as paths of ids. It must hold the very items of the plan, each once. */
export function workTree(workspace: Workspace): string[] {
  const below = (path: string[]): string[][] =>
    childrenOf(workspace, path.at(-1)).flatMap((item) => {
      expect(workItems(workspace)).toContain(item);
      return [[...path, item.id], ...below([...path, item.id])];
    });
  const paths = below([]);
  const all = workItems(workspace);
  expect(paths.map((path) => path.at(-1)).sort()).toEqual(all.map(({ id }) => id).sort());
  expect(workWithStatus(workspace, 'done').map(({ id }) => id)).toEqual(
    all.filter(({ status }) => status === 'done').map(({ id }) => id),
  );
  return paths.map((path) => path.join(' > '));
}
