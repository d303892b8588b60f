import { expect, test } from 'vitest';
import { open } from '../support/fixture';

async function findingsFor(lines: string) {
  const text = `waiver_id: W-1\ncontrol_id: C-1\nrationale: Outage\napproved_by_role: CISO\n${lines}\n`;
  return open({ 'forge/waivers/W-1.yaml': text }).checker.allFindings();
}

test.each([
  ['" approved "', '" approved "'],
  ['approved\u200b', '"approved\\u200b"'],
  ['approved\u00a0', '"approved\\u00a0"'],
])('a wrong value shows what cannot be seen in %j', async (value, shown) => {
  expect(await findingsFor(`status: ${value}`)).toMatchObject([
    { message: `status cannot be ${shown}. Did you mean approved?` },
  ]);
});

test.each(['status:\u00a0approved', 'status: approved\ncompensating_controls:\n\u00a0\u00a0- Logs'])(
  'a no-break space that breaks YAML is named and underlined in %j',
  async (lines) => {
    const [finding] = await findingsFor(lines);
    expect(finding!.message).toContain('no-break');
    expect(finding!.at.file.slice(finding!.at.span)).toBe('\u00a0');
  },
);

test('a no-break space in text is not blamed for another fault', async () => {
  const [finding] = await findingsFor('approval_ref: |\n  Note:\u00a0one\nstatus: [approved');
  expect(finding!.message).toContain('Check brackets');
});
