import { expect, test } from 'vitest';
import { currentInterface, recordedInterface } from '../../scripts/release/interface';
import { askTheRest, doTheWork } from '../../scripts/release/journey';
import { Sandbox } from '../../scripts/release/sandbox';
import { Repository } from '../support/repository';

test('the interface only grows', { timeout: 300_000 }, async () => {
  const sandbox = new Sandbox(new Repository().path('work'));
  doTheWork(sandbox);
  askTheRest(sandbox);
  const [recorded, current] = [recordedInterface(), await currentInterface(sandbox)];
  const added = current.filter((name) => !recorded.includes(name));
  if (added.length > 0) console.info(`Record these with \`npm run record-release\`:\n${added.join('\n')}`);
  expect(recorded).toContain('json gate: gaps[].work_item');
  expect(
    recorded.filter((name) => !current.includes(name)),
    'Users rely on these, so bring them back. A new name goes beside the old: `npm run record-release` records it',
  ).toEqual([]);
});
