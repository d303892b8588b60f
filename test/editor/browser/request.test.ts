import fs from 'node:fs';
import { expect, test } from 'vitest';
import { versona } from '../../support/cli';
import { Repository } from '../../support/repository';
import { jsonLines, LEDGER, schemaFaultsOf, TEAM } from '../../support/request-walk';
import { openWorkbench } from '../support/workbench';

test('a request goes from intake to close in the editor', { timeout: 400_000 }, async () => {
  const repository = new Repository(TEAM).init();
  const schemaFaults = schemaFaultsOf(repository);
  const workbench = await openWorkbench(repository.root, {
    page: { viewport: { width: 1440, height: 1300 } },
  });
  const { quickInput } = workbench;
  const sessions = workbench.view('Sessions');
  const pathOf = (actor: string, name: string) => {
    const folder = `forge-logs/versona/${actor}`;
    return `${folder}/${fs.readdirSync(repository.path(folder))[0]}/${name}`;
  };
  /** Each step ends by showing the file that it wrote. */
  const shows = async (ending: string) => {
    await workbench.page.locator(`.editor-instance > [data-uri$="/${ending}"]`).waitFor();
    expect(versona(repository.root, ['check', '--json']).json.diagnostics).toEqual([]);
    expect(schemaFaults()).toEqual([]);
  };
  const runOn = async (command: string, session: string) => {
    await workbench.runCommand(`Versona: ${command}`);
    await (await quickInput.step('Which session')).pick(session);
  };
  const review = async (discipline: string, concern: string, recommendation: string) => {
    await workbench.pickFromMenu(
      await sessions.settled(new RegExp(`${discipline}\\s*recommended`)),
      'Open Session',
    );
    await (await quickInput.step('short title')).enter(`${discipline} review`);
    await shows('SESSION.md');
    await runOn('Start Review Report', `${discipline} review`);
    const name = `section5-${discipline.toLowerCase()}.md`;
    await shows(name);
    await workbench.screenshot(`request-report-${discipline.toLowerCase()}`);
    const path = pathOf(discipline.toLowerCase(), `outputs/${name}`);
    const fresh = repository.read(path);
    repository.write(
      path,
      fresh.replace('| | | | |', `| 1 | ${concern} | |`).replace(/Proceed \/ .*/, recommendation),
    );
  };

  await workbench.showContainer('Versona');
  await workbench.view('Sparks').item('Login').waitFor();
  await workbench.runCommand('Versona: Record Request');
  await (await quickInput.step('asked for')).enter('Is login ready?');
  await (await quickInput.step('Which work items')).pickMany('Login');
  await shows('request-ledger.jsonl');

  await workbench.pickFromMenu(await sessions.settled('Is login ready?'), 'Open Session');
  await (await quickInput.step('Who runs')).enter('lead');
  await (await quickInput.step('short title')).enter('Triage');
  await shows('SESSION.md');
  await workbench.pickFromMenu(await sessions.settled('Triage'), 'Route Session');
  await shows('routing-decision.json');
  await sessions.item(/Is login ready.*routed/).waitFor();
  await sessions.expand('Triage');
  await workbench.screenshot('request-routed');

  await review('Security', 'No rate limit on login | critical', 'Rework');
  await review('Testing', 'Login lacks rate limiting | minor', 'Proceed');

  await runOn('Hand Off Session', 'Security review');
  await (await quickInput.step('conclude')).enter('Passwords can be guessed.');
  for (const step of ['Which files', 'concern', 'recommend', 'go next'])
    await (await quickInput.step(step)).accept();
  await shows('handoff.json');

  await runOn('Merge Reviews', 'Triage');
  await shows('merged-review.md');
  await workbench.screenshot('request-merged');
  expect(repository.read(pathOf('lead', 'outputs/merged-review.md'))).toContain(
    '| critical | Security, Testing |',
  );

  for (const [title, actor] of [
    ['Security review', 'security'],
    ['Testing review', 'testing'],
    ['Triage', 'lead'],
  ] as const) {
    await runOn('Close Session', title);
    await expect.poll(() => repository.read(pathOf(actor, 'session.manifest.json'))).toContain('ended_at');
    await shows(pathOf(actor, 'outputs/artifact-manifest.json'));
  }
  await workbench.screenshot('request-closed');
  expect(jsonLines(repository.read(LEDGER)).at(-1).status).toBe('closed');
});
