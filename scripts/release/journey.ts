/** Two days of work through the command line, which run every command and leave every form that Versona stores. */
import fs from 'node:fs';
import sqlite from 'node-sqlite3-wasm';
import type { Sandbox } from './sandbox';

const SPARK = 'M1E1S1T1';
const NEXT_SPARK = 'M1E1S1T2';
const REPORTS = ['activity', 'standup', 'sprint', 'flow', 'phase', 'pairing', 'hotspots', 'time'];
const LISTS = ['work', 'sessions', 'evidence', 'requests', 'decisions'];

/** The first commit. Its hash is always the same, so a kept workspace needs no history beside it. */
export function commitCode(sandbox: Sandbox): void {
  sandbox.write('package.json', '{ "scripts": { "test": "node login.js" } }\n');
  sandbox.write('login.js', "console.log('1 passing');\n");
  sandbox.commit(`Check the password\n\nRefs: ${SPARK}`, 'package.json', 'login.js');
}

/** From an empty repository to a passed gate, and what needs a file beside the program. */
export function doTheMainJob(sandbox: Sandbox): void {
  commitCode(sandbox);
  plan(sandbox);
  prove(sandbox);
  importChats(sandbox);
  sandbox.run('check-commit -', 0, `Refs: ${SPARK}`);
  sandbox.run('bundle export ../record.zip --force');
  sandbox.run('bundle import ../record.zip');
  sandbox.run('check --strict');
}

/** Leaves a workspace that checks clean, with one Spark proven, and its bundle in `../record.zip`. */
export function doTheWork(sandbox: Sandbox): void {
  commitCode(sandbox);
  plan(sandbox);
  review(sandbox);
  prove(sandbox);
  sandbox.now = '2026-03-03T09:00:00Z';
  carryOn(sandbox);
  importChats(sandbox);
  sandbox.run('bundle export ../record.zip');
  sandbox.commit(`Record the work\n\nRefs: ${SPARK}`);
  sandbox.run('check --strict');
}

/** The commands that store nothing new, and answers that only a fault brings out. It spoils the workspace. */
export function askTheRest(sandbox: Sandbox): void {
  const lines = [
    ...['status', 'health', 'next', `trace ${SPARK}`, `context ${SPARK} --budget 500`],
    ...LISTS.map((kind) => `list ${kind}`),
    ...REPORTS.map((kind) => `report ${kind}`),
    ...[
      'check-commit --message "Tidy up"',
      'check-commit --range HEAD~1..HEAD',
      'sync',
      'bundle import ../record.zip',
    ],
    ...[`charge bank ${NEXT_SPARK} --reason Later`, `rename ${NEXT_SPARK} M1E1S1T9`, 'work branch M1E1S1T9'],
  ];
  for (const line of lines) sandbox.run(line);
  sandbox.write('login.js', 'throw new Error();\n');
  sandbox.run(`gate ${SPARK}`, 1);
  sandbox.run('gate nothing', 1);
  sandbox.write('forge-logs/versona/qa/broken/SESSION.md', '---\nstarted_at: never\n---\n');
  sandbox.run('check', 1);
}

function plan(sandbox: Sandbox): void {
  sandbox.run('init --agents cursor,claude,codex --hooks');
  sandbox.run('work new "First release"');
  sandbox.run('work new Accounts --parent M1');
  sandbox.run('work new "Sign in" --parent M1E1');
  sandbox.run('work new "Check the password" --parent M1E1S1 --acceptance "A wrong password is refused"');
  sandbox.run(`work new "Lock after five tries" --parent M1E1S1 --depends-on ${SPARK}`);
  sandbox.run('charge new');
  sandbox.run(`work start ${SPARK}`);
  sandbox.run(`charge add ${NEXT_SPARK}`);
}

function review(sandbox: Sandbox): void {
  const request = String(sandbox.run(`intake --summary "Let people sign in" --ref ${SPARK}`).ledger_entry_id);
  sandbox.run(`session open --actor dev --id build --title "Build it" --ref ${SPARK} --request ${request}`);
  sandbox.run(`ember add "Hash passwords with scrypt" --ref ${SPARK}`);
  sandbox.run(`adr new "Keep sessions in cookies" --accepted --ref ${SPARK}`);
  sandbox.run(`diagram trace ${SPARK} --session build`);
  sandbox.write(
    'agents/recipes/count/run.sh',
    'mkdir -p agents/workspaces/count\necho 1 > agents/workspaces/count/count.txt\n',
  );
  sandbox.run('recipe run count --session build');
  sandbox.run('session route build --phase build');
  const { next_session_id: next } = sandbox.run(
    'session handoff build --summary "Sign-in works." --artifact login.js --concern "minor:No rate limit" --next qa --open-next',
  );
  sandbox.run(`session report ${String(next)} --discipline testing --phase verify --recommendation proceed`);
  sandbox.run('session merge build');
  sandbox.run(`session close ${String(next)}`);
  sandbox.run('session close build');
}

function prove(sandbox: Sandbox): void {
  sandbox.run(`evidence new password --ref ${SPARK}`);
  sandbox.run('evidence run password --type tests_pass -- node login.js');
  sandbox.run('evidence rerun password --type tests_pass');
  sandbox.write('../review.txt', 'The password is compared in constant time.\n');
  sandbox.run('evidence add password ../review.txt --type code_review --valid-until 2027-03-02');
  sandbox.run(`charge done ${SPARK}`);
  sandbox.run(`gate ${SPARK} --record`);
  sandbox.run(`time log ${SPARK} 90 --note Pairing`);
  sandbox.run('journal --learning "Small steps"');
}

function carryOn(sandbox: Sandbox): void {
  sandbox.run('charge new');
  sandbox.run(`charge set ${NEXT_SPARK} in-progress`);
  sandbox.run(`charge block ${NEXT_SPARK} --reason "No mail server"`);
  sandbox.run(`event add blocker --ref ${NEXT_SPARK} --summary "No mail server"`);
  sandbox.run(
    `session spike --actor dev --id lock --ref ${NEXT_SPARK} --hypothesis "A counter will do" --timebox 2h`,
  );
  const diagram = { nodes: [{ id: 'form' }, { id: 'check' }], edges: [{ from: 'form', to: 'check' }] };
  sandbox.write('docs/architecture/diagrams/login.diagram.json', `${JSON.stringify(diagram)}\n`);
  sandbox.run('diagram render docs/architecture/diagrams/login.diagram.json');
}

/** From a database, so that SQLite's WebAssembly has to be there. */
function importChats(sandbox: Sandbox): void {
  const file = sandbox.write('../state.vscdb', '');
  const database = new sqlite.Database(file);
  database.exec('CREATE TABLE cursorDiskKV (key TEXT, value BLOB)');
  const prompts = { reset: 'Add a page to reset a password', blank: 'Fix the crash on a blank name' };
  for (const [composerId, text] of Object.entries(prompts)) {
    const conversation = [{ bubbleId: 'b1', type: 1, text }];
    const chat = { composerId, name: text, createdAt: Date.parse('2026-03-01T12:00:00Z'), conversation };
    database.run('INSERT INTO cursorDiskKV VALUES (?, ?)', [
      `composerData:${composerId}`,
      JSON.stringify(chat),
    ]);
  }
  database.close();
  const { items } = sandbox.run('import cursor ../state.vscdb') as { items: { file: string }[] };
  fs.rmSync(file);
  const record = items.find((item) => item.file.includes('reset'))?.file ?? '';
  sandbox.run(`canonicalize ${record}`);
  sandbox.run(`canonicalize ${record} --action D --parent M1E1S1`);
}
