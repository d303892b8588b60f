import assert from 'node:assert/strict';
import fs from 'node:fs';
import * as vscode from 'vscode';
import { eventually, test } from '../support/host-runner';
import { discardActiveEditor, openDocument, pathOf, replaceInEditor, run } from '../support/host-workspace';

interface Refusal {
  error: { code: string; message: string };
}

test('a whole input opens and hands off a session with no prompt, and the result checks clean', async () => {
  const opened = await run('session open', { actor: 'scripted', id: 'whole', ref: ['M1E1S1T1'] });
  assert.equal(opened.path, 'forge-logs/versona/scripted/whole');
  await eventually(() =>
    assert.equal(vscode.window.activeTextEditor?.document.fileName, pathOf(`${opened.path}/SESSION.md`)),
  );

  const handed = await run('session handoff', {
    session: 'whole',
    summary: 'First.',
    next: 'scripted',
    open_next: true,
  });
  assert.ok(fs.existsSync(pathOf(`forge-logs/versona/scripted/${handed.next_session_id}/SESSION.md`)));
  assert.deepEqual((await run('check', { paths: ['forge-logs/versona/scripted'] })).diagnostics, []);

  const refused = await run<Refusal>('session handoff', { session: 'whole', summary: 'Second.' });
  assert.equal(refused.error.code, 'already-exists');
  assert.match(fs.readFileSync(pathOf(String(handed.path)), 'utf8'), /First\./);
});

test('a mistyped key of the input is refused', async () => {
  const { error } = await run<Refusal>('session open', { actor: 'mistyped', refs: ['M1E1S1T1'] });
  assert.match(error.message, /Unknown input refs/);
  assert.equal(fs.existsSync(pathOf('forge-logs/versona/mistyped')), false);
});

test('a handoff keeps the unsaved text of SESSION.md', async () => {
  const { path } = await run('session open', { actor: 'scripted', id: 'dirty' });
  const editor = await openDocument(`${path}/SESSION.md`);
  await replaceInEditor(editor, '## Handoffs', 'Not saved yet.\n\n## Handoffs');
  await run('session handoff', { session: 'dirty', summary: 'Done.' });
  assert.match(editor.document.getText(), /Not saved yet\.[^]*handoff\.json/);
  await openDocument(`${path}/SESSION.md`);
  await discardActiveEditor();
});
