import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  createMessageConnection,
  type PublishDiagnosticsParams,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { CLI } from '../project';
import { pick, times } from './prose';
import { CHARGE, type Generated, LEDGER, PLAN, UNKNOWN_TASK } from './workspaces';

interface Edit {
  readonly kind: string;
  readonly file: string;
  readonly from: string;
  readonly to: string;
  /** What the edit raises in its file, and undoing it clears. */
  readonly rule?: string;
}

export interface TimedEdit {
  readonly kind: string;
  readonly milliseconds: number;
}

const ROUNDS = 3;
/** Long enough for the server to finish what it fetches in the background. */
const SETTLING_MS = 3000;

/** Twenty edits: twelve in sessions, three in the Charge, four in the plan and one in the ledger. */
function mixOf({ plan, sessions }: Generated, round: number): Edit[] {
  // A new id each time, as the server remembers what it suggested for one.
  let slips = round * 20;
  const unknownTask = (): string => UNKNOWN_TASK.replace(/\d+$/, String(10 + slips++));
  const misname = (kind: string, file: string, from: string): Edit => {
    return { kind, file, from, to: from.replace(/M\w+/, unknownTask()), rule: 'unknown-work-item' };
  };
  const inSessions = times(3, (index): Edit[] => {
    const { folder, task, report } = pick(sessions, 1000 + round * 611 + index * 97);
    return [
      { kind: 'session', file: `${folder}/SESSION.md`, from: '## Summary\n', to: '## Summary\n\nTyped.\n' },
      misname('session', `${folder}/SESSION.md`, `[${task}]`),
      misname('handoff', `${folder}/handoff.json`, `"${task}"`),
      misname('report', report, `** ${task}`),
    ];
  });
  const task = plan.task(7 * (100 + round * 50) + 3);
  const last = pick(sessions, sessions.length - 1).ledgerLine();
  const row = `\n| ${task} | `;
  return [
    ...inSessions.flat(),
    { kind: 'Charge', file: CHARGE, from: '## Notes\n', to: '## Notes\n\nTyped.\n' },
    { kind: 'Charge', file: CHARGE, from: 'in-progress', to: 'blocked' },
    misname('Charge', CHARGE, `| ${plan.task(4)} |`),
    { kind: 'plan', file: PLAN, from: row, to: `${row}Typed ` },
    {
      kind: 'plan',
      file: PLAN,
      from: `| ${task} | in progress |`,
      to: `| ${task} | done |`,
      rule: 'unproven-work',
    },
    { kind: 'plan', file: PLAN, from: row, to: `\n| ${task}0 | A new task | | — | planned |${row}` },
    misname('plan', PLAN, `| ${task} | in progress |`),
    {
      kind: 'ledger',
      file: LEDGER,
      from: last,
      to: last + last.replace(/M\w+/, unknownTask()),
      rule: 'unknown-work-item',
    },
  ];
}

/** Makes and undoes each edit in a running language server, and times each until its diagnostics have arrived. */
export async function timeEdits(workspace: Generated): Promise<TimedEdit[]> {
  const server = spawn(process.execPath, [CLI, 'lsp', '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'] });
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const rulesByUri = new Map<string, unknown[]>();
  connection.onNotification(
    'textDocument/publishDiagnostics',
    ({ uri, diagnostics }: PublishDiagnosticsParams) => {
      rulesByUri.set(
        uri,
        diagnostics.map(({ code }) => code),
      );
    },
  );
  connection.onRequest('client/registerCapability', () => null);
  connection.listen();
  const uriOf = (file: string): string => pathToFileURL(path.join(workspace.folder, file)).href;
  // Any request ends the debounce, and is answered after the diagnostics have been sent.
  const settle = (): Promise<unknown> =>
    connection.sendRequest('textDocument/definition', {
      textDocument: { uri: uriOf('forge/forge.config.yaml') },
      position: { line: 0, character: 0 },
    });

  async function timeEdit({ kind, file, from, to, rule }: Edit): Promise<TimedEdit[]> {
    const [uri, text] = [uriOf(file), fs.readFileSync(path.join(workspace.folder, file), 'utf8')];
    const offset = text.indexOf(from);
    assert(offset >= 0, `${file} lacks ${from}`);
    const textDocument = { uri, languageId: 'plaintext', version: 0, text };
    await connection.sendNotification('textDocument/didOpen', { textDocument });
    await settle();
    const before = rulesByUri.get(uri) ?? [];
    const timed: TimedEdit[] = [];
    for (const [version, old, typed, rules] of [
      [1, from, to, rule ? [rule] : []],
      [2, to, from, []],
    ] as const) {
      const document = TextDocument.create(uri, '', 0, text.slice(0, offset) + old);
      const range = { start: document.positionAt(offset), end: document.positionAt(offset + old.length) };
      const start = performance.now();
      await connection.sendNotification('textDocument/didChange', {
        textDocument: { uri, version },
        contentChanges: [{ range, text: typed }],
      });
      await settle();
      timed.push({ kind, milliseconds: performance.now() - start });
      assert.deepEqual(
        rulesByUri.get(uri) ?? [],
        [...before, ...rules],
        `Wrong diagnostics in ${file} after typing ${typed}`,
      );
    }
    await connection.sendNotification('textDocument/didClose', { textDocument: { uri } });
    return timed;
  }

  try {
    const workspaceFolders = [{ uri: uriOf(''), name: 'bench' }];
    // For a client that watches no files, the server looks at all of them whenever one is opened.
    const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
    await connection.sendRequest('initialize', { processId: null, capabilities, workspaceFolders });
    await connection.sendNotification('initialized', {});
    await settle();
    await new Promise((resolve) => setTimeout(resolve, SETTLING_MS));
    const timed: TimedEdit[] = [];
    for (const edit of times(ROUNDS, (round) => mixOf(workspace, round)).flat())
      timed.push(...(await timeEdit(edit)));
    return timed;
  } finally {
    connection.dispose();
    server.kill();
  }
}
