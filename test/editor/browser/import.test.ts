import fs from 'node:fs';
import path from 'node:path';
import { expect, inject, onTestFinished, test } from 'vitest';
import { composer, FOLDER, LEDGER, writeDatabase } from '../../import/cursor';
import { Repository } from '../../support/repository';
import { openWorkbench } from '../support/workbench';

test.skipIf(process.platform !== 'linux')(
  "offers this repository's chats from Cursor's storage, imports them, and makes work of a spike",
  async () => {
    const repository = new Repository({ 'docs/requirements/WBS.md': '# Plan\n' }).init();
    // The editor under test has its profile as XDG_CONFIG_HOME.
    const storage = path.join(inject('editor').profile, 'Cursor');
    const held = (fsPath: string) => ({ workspaceIdentifier: { uri: { fsPath } } });
    writeDatabase(path.join(storage, 'User/globalStorage/state.vscdb'), {
      ...composer('c1', 'Queues', ['Compare Redis and Postgres', 'Redis.'], held(repository.root)),
      ...composer('c2', 'Another project', ['Add a cart'], held('/srv/shop')),
    });
    onTestFinished(() => fs.rmSync(storage, { recursive: true }));
    const workbench = await openWorkbench(repository.root);

    await workbench.runCommand('Versona: Import Cursor History');
    await workbench.quickInput.step('Which chats');
    await expect
      .poll(() => workbench.quickInput.rows.allInnerTexts())
      .toEqual([expect.stringContaining('Queues')]);
    await workbench.screenshot('import-choose');
    expect(fs.existsSync(repository.path(FOLDER))).toBe(false);
    await workbench.quickInput.accept();
    await expect.poll(() => workbench.activeTab.innerText()).toContain('IMPORT-LEDGER.md');
    expect(repository.read(LEDGER)).toMatch(/\| c1 \|.*\| pending \|/);

    await workbench.runCommand('Versona: Review Imported Records');
    await workbench.quickInput.step('Queues');
    await workbench.quickInput.pick('D: Add');
    await workbench.quickInput.step('to deliver');
    await workbench.quickInput.enter('Queue jobs in Redis');
    await workbench.quickInput.step('Would apply');
    await workbench.quickInput.pick('Apply');
    await expect.poll(() => repository.read(LEDGER)).toMatch(/\| c1 \|.*\| promoted \|/);
  },
);
