import fs from 'node:fs';
import { expect, test } from 'vitest';
import { NodeHost } from '../../server/src/host/node-host';
import { Workspace } from '../../server/src/workspace/workspace';
import { Repository } from '../support/repository';

const PAGE = 'docs/product/page.md';

test('a short-lived workspace, which keeps no stamps of small files, reads again only those that changed', () => {
  const repository = new Repository({ [PAGE]: 'one', 'docs/product/other.md': 'other' });
  const workspace = new Workspace(new NodeHost(repository.root));
  const changed: string[] = [];
  workspace.onArtifactChange((path) => changed.push(path));
  for (const [written, text, bom] of [
    ['two', 'two', false],
    ['\uFEFFtwo', 'two', true],
    ['a'.repeat(64 * 1024 + 1), 'a'.repeat(64 * 1024 + 1), false],
    ['', '', false],
    ['one', 'one', false],
  ] as const) {
    fs.writeFileSync(repository.path(PAGE), written);
    workspace.update();
    expect(workspace.savedFile(PAGE)).toMatchObject({ text, encoding: { bom } });
    expect(changed.splice(0)).toEqual([PAGE]);
  }
  workspace.update();
  expect(changed).toEqual([]);
});
