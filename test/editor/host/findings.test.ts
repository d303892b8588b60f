import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import * as vscode from 'vscode';
import { eventually, test } from '../support/host-runner';
import {
  discardActiveEditor,
  expectFindings,
  findings,
  openDocument,
  pathOf,
  replaceInEditor,
  writeFile,
} from '../support/host-workspace';

const UNKNOWN = ['unknown-work-item: M1E1S1T9'];

function writeSession(id: string, workItem: string, actor = 'qa') {
  const folder = `forge-logs/versona/${actor}/${id}`;
  writeFile(
    `${folder}/SESSION.md`,
    `---\nsession_id: ${id}\nstarted_at: 2026-04-11T09:30:00Z\nwork_item_refs: [${workItem}]\nwork_item_kind: spark\nversona_kind: discipline\n---\n`,
  );
  return folder;
}

function writeHandoff(id: string, fields: object) {
  const file = `${writeSession(id, 'M1E1S1T1')}/outputs/handoff.json`;
  const handoff = { summary: 'Done.', artifact_paths: [], created_at: '2026-04-11T10:00:00Z', ...fields };
  writeFile(file, JSON.stringify(handoff, null, 2));
  return file;
}

test('follows a closed file, and the renaming and deletion of a folder above it', async () => {
  await expectFindings(`${writeSession('moved', 'M1E1S1T9', 'before')}/SESSION.md`, UNKNOWN);
  fs.renameSync(pathOf('forge-logs/versona/before'), pathOf('forge-logs/versona/after'));
  await expectFindings('forge-logs/versona/after/moved/SESSION.md', UNKNOWN);
  await expectFindings('forge-logs/versona/before/moved/SESSION.md', []);
  fs.rmSync(pathOf('forge-logs/versona/after'), { recursive: true });
  await expectFindings('forge-logs/versona/after/moved/SESSION.md', []);
});

test('follows later changes in folders that were made in one go', async () => {
  const file = writeHandoff('nested', { work_item_refs: ['M1E1S1T9'] });
  await expectFindings(file, UNKNOWN);
  writeHandoff('nested', { work_item_refs: ['M1E1S1T1'] });
  await expectFindings(file, []);
});

test('follows unsaved text, and the disk again once that is discarded', async () => {
  const file = `${writeSession('unsaved', 'M1E1S1T1')}/SESSION.md`;
  await replaceInEditor(await openDocument(file), 'M1E1S1T1', 'M1E1S1T9');
  await expectFindings(file, UNKNOWN);
  await discardActiveEditor();
  await expectFindings(file, []);
});

test('completes handoff.json, and shows each of its faults once', async () => {
  const file = writeHandoff('json', { top_level_recommendation: 'Ship', work_item_refs: ['M1E1S1T9'] });
  const editor = await openDocument(file);
  await eventually(async () => {
    const { items } = await vscode.commands.executeCommand<vscode.CompletionList>(
      'vscode.executeCompletionItemProvider',
      editor.document.uri,
      new vscode.Position(1, 0),
    );
    assert.ok(items.some(({ label }) => label === 'recommended_next_actor'));
  });
  await eventually(() =>
    assert.deepEqual(
      findings(file)
        .map((finding) => finding.replaceAll('"', ''))
        .sort(),
      ['invalid-value: Ship', ...UNKNOWN],
    ),
  );

  // Once the editor has reported this syntax error, it has also applied the schema.
  await replaceInEditor(editor, '"Done.",', '"Done."');
  await eventually(() => {
    const others = findings(file).filter((finding) => !/Ship|M1E1S1T9/.test(finding));
    assert.deepEqual(others, ['json: Expected comma']);
  });
  await discardActiveEditor();
  fs.rmSync(pathOf('forge-logs/versona/qa/json'), { recursive: true });
});

test('checks COMMIT_EDITMSG, but not its comments', async () => {
  writeFile('.git/COMMIT_EDITMSG', 'Finish M1E1S1T9\n\n# M1E1S1T8\n');
  await openDocument('.git/COMMIT_EDITMSG');
  await expectFindings('.git/COMMIT_EDITMSG', UNKNOWN);
  await discardActiveEditor();
});

async function expectChecking(id: string) {
  const folder = writeSession(id, 'M1E1S1T9');
  await expectFindings(`${folder}/SESSION.md`, UNKNOWN);
  fs.rmSync(pathOf(folder), { recursive: true });
  await expectFindings(`${folder}/SESSION.md`, []);
}

/** The process of the server, which is a child of this extension host. */
function serverId() {
  const ids = execFileSync('pgrep', ['-P', String(process.pid), '-f', 'cli.js lsp'], { encoding: 'utf8' });
  assert.match(ids, /^\d+\s*$/, 'An earlier server is still ending.');
  return Number(ids);
}

test('carries on after Restart Server', async () => {
  await vscode.commands.executeCommand('versona.server.restart');
  await expectChecking('restarted');
});

test.skipIf(process.platform === 'win32')('carries on after the server crashes', async () => {
  process.kill(await eventually(serverId), 'SIGKILL');
  await expectChecking('crashed');
});

test.skipIf(process.platform === 'win32')(
  'carries on after writing to a server that has crashed',
  async () => {
    const id = await eventually(serverId);
    process.kill(id, 'SIGKILL');
    // Nothing yields here, so the client has much to send before it hears of the crash.
    while (!execFileSync('ps', ['-o', 'state=', '-p', String(id)], { encoding: 'utf8' }).startsWith('Z'));
    await Promise.allSettled(
      Array.from({ length: 10 }, () => vscode.commands.executeCommand('versona.view.refresh')),
    );
    await expectChecking('broken-pipe');
  },
);
