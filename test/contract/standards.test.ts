import { expect, test } from 'vitest';
import { controls, waiverInForce } from '../../server/src/workspace/standards';
import { applyFix } from '../support/fixes';
import { check, open } from '../support/fixture';

const REGISTRY = {
  'forge/standards-registry.yaml':
    'registry_version: 1\ncontrols:\n  - { control_id: REPO-1, layer: 3, title: Gateway }\n  - { control_id: ORG-SEC-014, layer: 2, title: SSO }\n',
};
const waiver = (rest: string, control = 'ORG-SEC-014') =>
  `waiver_id: W-1\ncontrol_id: ${control}\nstatus: approved\nrationale: Outage\napproved_by_role: CISO\n${rest}\n`;
const withWaiver = (text: string) => open({ ...REGISTRY, 'forge/waivers/W-1.yaml': text });

test('controls come strongest first', () => {
  expect(controls(open(REGISTRY).workspace).map(({ id, layer }) => [id, layer])).toEqual([
    ['ORG-SEC-014', 2],
    ['REPO-1', 3],
  ]);
});

test.each([
  ['expires_at: 2020-01-02', true],
  ['expires_at: 2020-01-01', false],
  ['expires_at: null', true],
  ['expires_at: soon', false],
  ['work_item_refs: [m1e1]', true],
  ['work_item_refs: [M1E2]', false],
])('a waiver with %s is in force for M1E1 on 2 January 2020: %s', (rest, holds) => {
  const { workspace } = withWaiver(waiver(rest));
  expect(waiverInForce(workspace, 'ORG-SEC-014', ['M1E1'], '2020-01-02') !== undefined).toBe(holds);
});

test('a waiver that is approved past its day, or names no control, is mended', async () => {
  const opened = withWaiver(waiver('expires_at: "2020-01-01"', 'ORG-SEC-041'));
  expect(await opened.underlined()).toEqual([
    'warning unknown-control: ORG-SEC-041',
    'warning expired-waiver: 2020-01-01',
  ]);
  await applyFix(opened, 'expired-waiver');
  await applyFix(opened, 'unknown-control');
  expect(await opened.findings()).toEqual([]);
});

test('a permanent waiver raises nothing, nor does its control where there is no registry', async () => {
  expect(await open({ 'forge/waivers/W-1.yaml': waiver('expires_at: null') }).findings()).toEqual([]);
});

test('ids are used once', async () => {
  await check(`
    //- forge/standards-registry.yaml
    registry_version: 1
    controls:
      - { control_id: A-1, layer: 1, title: One }
    //                ^^^ duplicate-control: twice in this file
      - { control_id: A-1, layer: 7, title: Two }
    //                ^^^ duplicate-control
    //                            ^ invalid-value: at most 6
  `);
  const twins = open({ 'forge/waivers/a.yaml': waiver(''), 'forge/waivers/b.yml': waiver('') });
  expect(await twins.findings()).toEqual([
    'forge/waivers/a.yaml:1 duplicate-waiver',
    'forge/waivers/b.yml:1 duplicate-waiver',
  ]);
});

test.each([
  ['approved', 'null', 'warning'],
  ['proposed', 'null', 'warning'],
  ['revoked', 'null', 'info'],
  ['expired', '2020-01-01', 'info'],
])('what is missing from a waiver that is %s until %s is of severity %s', async (status, day, severity) => {
  const text = waiver(`expires_at: ${day}\nwork_item_refs: [M9E9]\nember_log_ref: ember-logs/gone.md`);
  const { underlined } = open({
    'docs/requirements/WBS.md': '- [ ] M1E1S1T1 Login\n',
    'forge/waivers/W-1.yaml': text.replace('approved', status),
  });
  expect(await underlined()).toEqual([
    `${severity} unknown-work-item: M9E9`,
    `${severity} broken-path: ember-logs/gone.md`,
  ]);
});
