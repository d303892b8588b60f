import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { answersFor, RELEASES, restore } from '../../scripts/release/kept-workspace';
import { Repository } from '../support/repository';

describe.each(fs.readdirSync(RELEASES))('a workspace that %s wrote', (version) => {
  const release = path.join(RELEASES, version);

  test('opens whole, and gives the answers that it gave then', () => {
    const recorded = JSON.parse(fs.readFileSync(path.join(release, 'answers.json'), 'utf8'));
    expect(answersFor(release, new Repository().root)).toEqual(recorded);
  });

  test('checks clean years later, and takes more work', () => {
    const sandbox = restore(release, new Repository().root);
    sandbox.now = '2036-01-01T09:00:00Z';
    sandbox.run('charge new');
    sandbox.run('intake --summary "Sign out"');
    sandbox.run('session handoff lock --summary "A counter will do."');
    sandbox.run('evidence rerun password --type tests_pass');
    expect(sandbox.run('check').summary).toMatchObject({ errors: 0, warnings: 0 });
  });
});
