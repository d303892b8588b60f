import fs from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { composer, FOLDER, LEDGER, writeDatabase } from '../../import/cursor';
import { Repository } from '../../support/repository';
import { openWorkbench } from '../support/workbench';

test.skipIf(process.platform !== 'linux')(
  "offers this repository's chats from Cursor's storage, and imports them",
  async () => {
    const [repository, settings] = [new Repository({ 'notes.txt': '' }).init(), new Repository()];
    const held = (fsPath: string) => ({ workspaceIdentifier: { uri: { fsPath } } });
    writeDatabase(settings.path('Cursor/User/globalStorage/state.vscdb'), {
      ...composer('c1', 'Fix login', ['Login returns 500', 'Fixed.'], held(repository.root)),
      ...composer('c2', 'Another project', ['Add a cart'], held('/srv/shop')),
    });
    vi.stubEnv('XDG_CONFIG_HOME', settings.root);
    onTestFinished(() => void vi.unstubAllEnvs());
    const workbench = await openWorkbench(repository.root);

    await workbench.runCommand('Versona: Import Cursor History');
    await workbench.quickInput.step('Which chats');
    await expect
      .poll(() => workbench.quickInput.rows.allInnerTexts())
      .toEqual([expect.stringContaining('Fix login')]);
    await workbench.screenshot('import-choose');
    expect(fs.existsSync(repository.path(FOLDER))).toBe(false);
    await workbench.quickInput.accept();
    await expect.poll(() => workbench.activeTab.innerText()).toContain('IMPORT-LEDGER.md');
    expect(repository.read(LEDGER)).toMatch(/\| c1 \|.*\| pending \|/);
  },
);
