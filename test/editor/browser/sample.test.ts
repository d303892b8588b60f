/** A new user's first hour, on the workspace that the methodology's own scripts make. */
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { hasReference, LINKED_PAGES, REFERENCE, Repository } from '../../support/repository';
import { openWorkbench } from '../support/workbench';

const SESSION = '20261221-093000-a1b2';

test.skipIf(!hasReference)(
  'shows the sample, opens and hands off a session, and underlines mistyped ids',
  async () => {
    const repository = Repository.copyOf(path.join(REFERENCE, 'samples/forge-workspace')).init();
    // The methodology's example waiver has expired, and names work and a log of another project.
    fs.rmSync(path.join(repository.root, 'forge/waivers'), { recursive: true });
    for (const [name, text] of Object.entries(LINKED_PAGES)) repository.write(name, text);
    // The Charge would be stale on any day but the one on which the sample was made.
    const today = new Date().toLocaleDateString('sv');
    repository.write('forge/charge.md', repository.read('forge/charge.md').replaceAll('2026-12-21', today));
    repository.commit('Publish the positioning (M1E1S1)');
    const workbench = await openWorkbench(repository.root);
    const { quickInput, editor, commitBox, page } = workbench;
    const problems = () => page.locator('[id="status.problems"]').getAttribute('aria-label');

    await workbench.statusBarItem.waitFor();
    await workbench.showContainer('Versona');
    await workbench.view('Sessions').item(SESSION).waitFor();
    await workbench.view('Sparks').item('Charge').waitFor();
    await workbench.view('Sparks').item(/^M1\b/).waitFor();
    await expect
      .poll(() => workbench.view('Evidence Packs').welcome.innerText())
      .toContain('No evidence packs yet');
    expect(await problems()).not.toMatch(/Errors|Warnings/);

    await workbench.runCommand('Versona: Open Session');
    await (await quickInput.step('Who runs')).enter('reviewer');
    await (await quickInput.step('Which work items')).enter('external signal');
    await (await quickInput.step('title')).enter('Find a signal');
    await workbench.view('Sessions').item('reviewer · M1E1S2').waitFor();
    await workbench.activeTab.getByText('SESSION.md').waitFor();
    await workbench.screenshot('sample-opened');

    await workbench.runCommand('Versona: Hand Off Session');
    await (await quickInput.step('Which session')).pick('reviewer');
    await (await quickInput.step('conclude')).enter('One adopter confirmed it.');
    await (await quickInput.step('Which files')).enter('docs/ROADMAP.md');
    await quickInput.row('docs/ROADMAP.md').locator(':checked, [aria-checked=true]').waitFor();
    await quickInput.accept();
    await (await quickInput.step('concern')).pick('minor');
    await (await quickInput.step('Describe it')).enter('Only one: more would help');
    await (await quickInput.step('concern')).accept();
    await (await quickInput.step('recommend')).pick('Proceed with conditions');
    await (await quickInput.step('go next')).enter('auditor');
    await (await quickInput.step('Open the next session')).pick('Yes');
    await workbench.view('Sessions').item('auditor').waitFor();
    await workbench.screenshot('sample-handed-off');

    const written = repository.git(['ls-files', '--others', 'forge-logs/versona/reviewer']).split('\n');
    const handoff = written.find((file) => file.endsWith('handoff.json'))!;
    expect(JSON.parse(repository.read(handoff))).toMatchObject({
      summary: 'One adopter confirmed it.',
      artifact_paths: ['docs/ROADMAP.md'],
      open_concerns: [{ severity: 'minor', concern: 'Only one: more would help' }],
      top_level_recommendation: 'Proceed with conditions',
      recommended_next_actor: 'auditor',
      work_item_refs: ['M1E1S2'],
    });
    await workbench.runCommand('Versona: Check Workspace');
    await page
      .getByText(/No\s(problems|findings)/)
      .first()
      .waitFor();
    expect(await problems()).not.toMatch(/Errors|Warnings/);

    for (const file of [written.find((name) => name.endsWith('SESSION.md'))!, handoff]) {
      repository.write(file, repository.read(file).replace('M1E1S2', 'M1E1S9'));
      await workbench.openFile(file);
      await expect
        .poll(() => editor.underlinedText('warning'))
        .toContainEqual(expect.stringMatching(/^"?M1E1S9"?$/));
    }
    await workbench.hoverOver(editor.squiggles('warning').first(), /Did you mean M1E1S/);

    await workbench.showContainer('Source Control');
    await commitBox.replaceText('Find a signal for M1E1S9');
    await expect.poll(() => commitBox.underlinedText('warning')).toEqual(['M1E1S9']);
    await workbench.screenshot('sample-mistyped');
  },
);
