import { expect, test } from 'vitest';
import { currentInterface, recordedInterface } from '../../scripts/release/interface';

test('the interface only grows', { timeout: 300_000 }, async () => {
  const [recorded, current] = [recordedInterface(), await currentInterface()];
  const added = current.filter((name) => !recorded.includes(name));
  if (added.length > 0) console.info(`Record these with \`npm run record-release\`:\n${added.join('\n')}`);
  expect(recorded).toContain('json gate: gaps[].work_item');
  expect(
    recorded.filter((name) => !current.includes(name)),
    'Users rely on these, so bring them back. A new name goes beside the old: `npm run record-release` records it',
  ).toEqual([]);
});
