import { expect, test } from 'vitest';
import { Checker } from '../../server/src/rules/checker';
import { open } from '../support/fixture';

test('files that are read and checked in several batches each get their own findings', async () => {
  const sessions = Array.from({ length: 1100 }, (_, number) => ({
    id: `s${number}`,
    folder: `forge-logs/versona/qa/s${number}`,
    isFaulty: number % 100 === 99,
  }));
  const files = sessions.flatMap(({ id, folder, isFaulty }) => {
    const fields = `session_id: ${id}\nstarted_at: 2026-04-11T09:30:00Z\nwork_item_refs: [M1E1S1T${isFaulty ? 2 : 1}]\n`;
    return [
      [`${folder}/SESSION.md`, `---\n${fields}---\n`],
      [`${folder}/session.manifest.yaml`, fields],
    ];
  });
  const { workspace } = open(
    Object.fromEntries([['docs/requirements/WBS.md', '- [ ] M1E1S1T1 First\n'], ...files]),
  );
  const findings = (await new Checker(workspace).allFindings()).filter(({ severity }) => severity !== 'info');
  expect(findings.map(({ at, code }) => `${at.file.path} ${code}`)).toEqual(
    sessions
      .filter(({ isFaulty }) => isFaulty)
      .flatMap(({ folder }) => [`${folder}/SESSION.md`, `${folder}/session.manifest.yaml`])
      .sort()
      .map((path) => `${path} unknown-work-item`),
  );
});
