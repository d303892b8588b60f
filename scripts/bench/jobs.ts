import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { CLI } from '../project';
import { inTheEditor } from './editor';
import { type TimedEdit, timeEdits } from './edits';
import { ajv, commitlint, remark } from './peers';
import { atLeast, atMost, duration, type Row } from './rows';
import { type Command, median, millisecondsOf, percentile, race, run } from './timing';
import { type Generated, SIZES, UNKNOWN_TASK, workspaceOf } from './workspaces';

/** Makes sure that each answer is right, and only then times it. `scratch` is an empty folder. */
type Job = (scratch: string) => Row[] | Promise<Row[]>;

interface Diagnosis {
  readonly diagnostics: readonly { readonly file: string; readonly code: string }[];
  readonly files_checked: number;
}

const FILES_IN_SESSION = 5;

function versona(cwd: string, ...args: string[]): Command {
  return { cwd, args: [CLI, ...args] };
}

function answerOf(command: Command): unknown {
  return JSON.parse(run(command).stdout.toString());
}

/** A cold check that finds the planted faults and nothing else. */
function soundCheck({ folder, faults, sessions }: Generated): Command {
  const command = versona(folder, 'check', '--json');
  const { diagnostics, files_checked: files } = answerOf(command) as Diagnosis;
  assert.deepEqual(diagnostics.map(({ file, code }) => `${file} ${code}`).sort(), faults.toSorted());
  assert(files > sessions.length * FILES_IN_SESSION, `Only ${files} files were checked.`);
  return command;
}

function checkAgainstReading(size: 'usual' | 'large', rounds: number): Row[] {
  const workspace = workspaceOf(size);
  const reading = { cwd: workspace.folder, args: [path.join(__dirname, 'read-only.cjs')] };
  assert(Number(run(reading).stdout) > workspace.sessions.length * FILES_IN_SESSION);
  const { ours, peer } = race(rounds, { ours: [soundCheck(workspace)], peer: [reading] });
  return [atMost(`Cold \`check\`, ${size}`, ours, 'Only reading the files', peer, { must: 6, aim: 3 })];
}

/** No planted fault lies in front matter, so remark shows on a file of its own that it checks that too. */
function assertRemarkReadsFrontMatter(scratch: string): void {
  const folder = path.join(scratch, 'faulty');
  for (const name of ['docs', 'forge', 'forge-logs'])
    fs.mkdirSync(path.join(folder, name), { recursive: true });
  fs.writeFileSync(path.join(folder, 'forge-logs/SESSION.md'), '---\nsession_id: s1\n---\n');
  assert.match(run(remark(folder, scratch)).stderr.toString(), /started_at.*frontmatter-schema/s);
}

function checkAgainstRemark(scratch: string): Row[] {
  assertRemarkReadsFrontMatter(scratch);
  const workspace = workspaceOf('usual');
  const stack = [remark(workspace.folder, scratch), ...ajv(workspace.folder)];
  const complaints = stack.map((command) => run(command).stderr.toString()).join('');
  // The two planted faults that these tools can know of.
  assert.match(complaints, /hand-off\.json.*missing-file[^]*\b1 warning[^]*handoff\.json invalid/);
  const { ours, peer } = race(3, { ours: [soundCheck(workspace)], peer: stack });
  return [atLeast('Cold `check`, usual', ours, 'remark-cli and ajv-cli', peer, { must: 8, aim: 16 })];
}

function checkCommit(scratch: string): Row[] {
  const { folder, plan } = workspaceOf('usual');
  const message = path.join(scratch, 'COMMIT_EDITMSG');
  const [command, linter] = [versona(folder, 'check-commit', message, '--json'), commitlint(folder, message)];
  for (const [task, rules] of [
    [UNKNOWN_TASK, ['unknown-work-item']],
    [plan.task(4), []],
  ] as const) {
    fs.writeFileSync(message, `feat: export invoices by region\n\nRefs: ${task}\n`);
    assert.deepEqual(
      (answerOf(command) as Diagnosis).diagnostics.map(({ code }) => code),
      rules,
    );
  }
  assert.equal(run(linter).status, 0);
  const { ours, node, peer } = race(31, {
    ours: [command],
    node: [{ cwd: folder, args: ['-e', '0'] }],
    peer: [linter],
  });
  return [
    atMost('`check-commit`, usual', ours, '`node -e 0`', node, { must: 3.5, aim: 2 }),
    atLeast('`check-commit`, usual', ours, 'commitlint 19', peer, {}),
  ];
}

function reportActivity(): Row[] {
  const { folder } = workspaceOf('history');
  const command = versona(folder, 'report', 'activity', '--json');
  const fields = ['%H', '%P', '%aN', '%aE', '%aI', '%B'];
  const log = { program: 'git', cwd: folder, args: ['log', '-z', `--format=${fields.join('%x00')}`] };
  const { contributors } = answerOf(command) as { contributors: { commits: number }[] };
  assert.equal(
    contributors.reduce((sum, { commits }) => sum + commits, 0),
    SIZES.history.commits,
  );
  assert.equal(run(log).stdout.toString().split('\0').length - 1, SIZES.history.commits * fields.length);
  const { ours, peer } = race(5, { ours: [command], peer: [log] });
  return [
    atMost('`report activity`, 80,000 commits', ours, '`git log`, same fields', peer, {
      must: 2.5,
      aim: 1.3,
    }),
  ];
}

async function editToDiagnostics(): Promise<Row[]> {
  const workspace = workspaceOf('large');
  const check = soundCheck(workspace);
  const rounds: { cold: number; edits: TimedEdit[] }[] = [];
  // In turn, and each time in a new server, whose code is as cold as the first one's.
  while (rounds.length < 7) rounds.push({ cold: millisecondsOf([check]), edits: await timeEdits(workspace) });
  const cold = median(rounds.map((round) => round.cold));
  const p95 = (kind?: string): number => median(rounds.map(({ edits }) => p95Of(edits, kind)));
  const kinds = new Set(rounds.flatMap(({ edits }) => edits.map(({ kind }) => kind)));
  return [
    atLeast('One edit to diagnostics, large, p95', p95(), 'Cold `check`', cold, { must: 100, aim: 500 }),
    { job: '… in each server', ours: rounds.map(({ edits }) => duration(p95Of(edits))).join(', ') },
    ...[...kinds].map((kind) => ({ job: `… in the ${kind}`, ours: duration(p95(kind)) })),
  ];
}

function p95Of(edits: readonly TimedEdit[], kind?: string): number {
  const alike = edits.filter((edit) => edit.kind === (kind ?? edit.kind));
  return percentile(
    alike.map(({ milliseconds }) => milliseconds),
    95,
  );
}

function scaling(): Row[] {
  const { large, usual } = race(3, {
    large: [soundCheck(workspaceOf('large'))],
    usual: [soundCheck(workspaceOf('usual'))],
  });
  return [atMost('Cold `check`, large', large, 'Cold `check`, usual', usual, { must: 12 })];
}

function peakMemory(): Row[] {
  const { cwd, args } = soundCheck(workspaceOf('large'));
  const { stderr } = run({ cwd, args: ['--require', path.join(__dirname, 'peak-memory.cjs'), ...args] });
  const megabytes = (Number(stderr) * 1024) / 1e6;
  const [must, aim] = [500, 250];
  const targets = {
    must: `≤ ${must} MB`,
    aim: `≤ ${aim} MB`,
    isReached: megabytes <= must,
    isAimReached: megabytes <= aim,
  };
  return [{ job: 'Peak memory of `check`, large', ours: `${Math.round(megabytes)} MB`, ...targets }];
}

export const JOBS: Readonly<Record<string, Job>> = {
  'check-usual': () => checkAgainstReading('usual', 21),
  'check-large': () => checkAgainstReading('large', 11),
  remark: checkAgainstRemark,
  'check-commit': checkCommit,
  activity: reportActivity,
  edit: editToDiagnostics,
  scaling,
  memory: peakMemory,
  editor: inTheEditor,
};
