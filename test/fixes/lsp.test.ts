import { expect, test } from 'vitest';
import type {
  ClientCapabilities,
  CodeAction,
  TextDocumentEdit,
  TextEdit,
  WorkspaceEdit,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { FOLDER, project, SESSION, session } from '../lsp/sample';
import { eventually, LspClient, uriOf } from '../support/lsp-client';
import { Repository } from '../support/repository';

const capabilities = {
  workspace: {
    workspaceEdit: {
      documentChanges: true,
      resourceOperations: ['create' as const, 'rename' as const],
      changeAnnotationSupport: {},
    },
  },
};

async function start(files: Record<string, string>, abilities: ClientCapabilities = capabilities) {
  const repository = new Repository(files).init();
  const client = await LspClient.start([repository.root], { capabilities: abilities });
  const uri = (path: string) => uriOf(repository.path(path));
  const ask = <T>(method: string, path: string, params: object) =>
    client.connection.sendRequest<T>(`textDocument/${method}`, {
      textDocument: { uri: uri(path) },
      ...params,
    });
  const actions = (path: string, first: number, last = first) =>
    ask<CodeAction[]>('codeAction', path, {
      range: { start: { line: first, character: 0 }, end: { line: last, character: 0 } },
      context: { diagnostics: [] },
    });
  return { client, uri, ask, actions };
}

const applied = (text: string, edits: TextEdit[]) =>
  TextDocument.applyEdits(TextDocument.create('', '', 1, text), edits);
const editsOf = (edit: WorkspaceEdit) =>
  (edit.documentChanges as TextDocumentEdit[]).flatMap(({ edits = [] }) => edits as TextEdit[]);

test('offers the nearest id, a field, a file and silence', async () => {
  const text =
    '---\nsession_id: s1\nwork_item_refs: [M1E1S1T9]\nember_log_ref: docs/why.md\n---\n[How](how.md)\n';
  const { client, actions, uri } = await start({ ...project(''), [SESSION]: text });
  await eventually(async () => expect(await client.codes(uri(SESSION))).toHaveLength(4));
  const offered = await actions(SESSION, 0, 5);
  expect(offered.map(({ title }) => title)).toEqual([
    expect.stringMatching(/^Add started_at: 20/),
    'Change to M1E1S1T1',
    'Silence unknown-work-item on this line',
    'Create docs/why.md',
    'Silence broken-path on this line',
    `Create ${FOLDER}/how.md`,
    'Silence broken-link on this line',
  ]);
  expect(editsOf(offered[1]!.edit!)).toEqual([
    { range: { start: { line: 2, character: 17 }, end: { line: 2, character: 25 } }, newText: 'M1E1S1T1' },
  ]);
  expect(offered[3]!.edit!.documentChanges![0]).toEqual({ kind: 'create', uri: uri('docs/why.md') });
});

test("adds today's Spark above git's comments", async () => {
  const charge =
    '# Charge\n\n## Active Sparks\n\n| Spark ID | Status |\n|---|---|\n| M1E1S1T1 | in-progress |\n';
  const { client, actions, uri } = await start({ ...project(''), 'forge/charge.md': charge });
  const [path, text] = ['.git/COMMIT_EDITMSG', 'Add login\n\n# Please enter\n'];
  await client.open(uri(path), text, 'git-commit');
  const [action] = await actions(path, 0);
  expect(applied(text, action!.edit!.changes![uri(path)]!)).toBe(
    'Add login\n\nRefs: M1E1S1T1\n\n# Please enter\n',
  );
});

test('renames a session with a preview, and refuses an unfit id', async () => {
  const { ask, uri } = await start(project('M1E1S1T1'));
  const position = { line: 1, character: 13 };
  expect(await ask('prepareRename', SESSION, { position })).toMatchObject({ placeholder: 's1' });
  const edit = await ask<WorkspaceEdit>('rename', SESSION, { position, newName: 's7' });
  expect(applied(session('M1E1S1T1'), editsOf(edit))).toBe(session('M1E1S1T1', 's7'));
  expect(edit.documentChanges!.at(-1)).toMatchObject({
    kind: 'rename',
    oldUri: uri(FOLDER),
    annotationId: 'preview',
  });
  await expect(ask('rename', SESSION, { position, newName: 'a/b' })).rejects.toThrow('cannot name a folder');
});

test('a client that lists resource operations gets them, though like Neovim it omits documentChanges', async () => {
  const files = { ...project(''), [SESSION]: `${session('M1E1S1T9')}[How](how.md)\n` };
  const { client, actions, ask, uri } = await start(files, {
    workspace: { workspaceEdit: { resourceOperations: ['rename', 'create'] } },
  });
  // A link counts as broken only once git has said that it does not ignore the page.
  await eventually(async () => expect(await client.codes(uri(SESSION))).toContain('broken-link'));
  const [change] = await actions(SESSION, 3);
  expect(Object.keys(change!.edit!)).toEqual(['changes']);
  const [create] = await actions(SESSION, 7);
  expect(create!.edit!.documentChanges?.[0]).toEqual({ kind: 'create', uri: uri(`${FOLDER}/how.md`) });
  const params = { position: { line: 1, character: 13 }, newName: 's7' };
  const edit = await ask<WorkspaceEdit>('rename', SESSION, params);
  expect(edit.documentChanges!.at(-1)).toMatchObject({ kind: 'rename', oldUri: uri(FOLDER) });

  const plain = await start(files, { workspace: { workspaceEdit: { documentChanges: true } } });
  await expect(plain.ask('rename', SESSION, params)).rejects.toThrow('cannot rename files');
});

test('a moved file keeps the paths to it and its own links', async () => {
  const text = (path: string, link: string) =>
    `${session('').replace('work_', `ember_log_ref: ${path}\nwork_`)}[Why](../../../../${link}#a)\n`;
  const [before, page] = [text('docs/why.md', 'docs/why.md'), '[Plan](requirements/WBS.md)\n'];
  const { client, uri } = await start({ ...project(''), [SESSION]: before, 'docs/why.md': page });
  const edit = await client.connection.sendRequest<WorkspaceEdit>('workspace/willRenameFiles', {
    files: [{ oldUri: uri('docs/why.md'), newUri: uri('docs/old/why not.md') }],
  });
  const [first, second] = edit.documentChanges as TextDocumentEdit[];
  expect(applied(before, first!.edits as TextEdit[])).toBe(
    text('docs/old/why not.md', 'docs/old/why%20not.md'),
  );
  expect(applied(page, second!.edits as TextEdit[])).toBe('[Plan](../requirements/WBS.md)\n');
});
