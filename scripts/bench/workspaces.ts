import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { installOnce } from '../editor/cache';
import { writeHistory } from './history';
import { Plan } from './plan';
import { times } from './prose';
import { evidenceFor, type Files, Session } from './records';

export const SIZES = {
  usual: { sessions: 500, items: 2000, commits: 5000 },
  large: { sessions: 5000, items: 20_000, commits: 50_000 },
  history: { sessions: 500, items: 2000, commits: 80_000 },
};
export type Size = keyof typeof SIZES;

export const PLAN = 'docs/requirements/WBS.md';
export const CHARGE = 'forge/charge.md';
export const LEDGER = 'forge-logs/versona-track/request-ledger.jsonl';
export const UNKNOWN_TASK = 'M1E1S1T99';

const GENERATOR = ['history.ts', 'plan.ts', 'prose.ts', 'records.ts', 'workspaces.ts'];

/** In the session of this number, the first `from` in the file becomes `to`, which raises the rule. */
const FAULTS = [
  [103, 'handoff.json', /M\d+E\d+S\d+T\d+/, UNKNOWN_TASK, 'unknown-work-item'],
  [207, 'SESSION.md', '(handoff.json)', '(hand-off.json)', 'broken-link'],
  [311, 'handoff.json', /"created_at": "[^"]+"/, '"created_at": "yesterday"', 'invalid-value'],
  [415, 'outputs/artifact-manifest.json', /"sha256": "\w{8}/, '"sha256": "00000000', 'hash-mismatch'],
] as const;

export interface Generated {
  readonly folder: string;
  readonly plan: Plan;
  readonly sessions: readonly Session[];
  /** All that a check must find, each as `path rule`. */
  readonly faults: readonly string[];
}

/** Generated once into the per-user cache, and again whenever the generator changes. */
export function workspaceOf(size: Size): Generated {
  const plan = new Plan(SIZES[size].items);
  const sessions = times(SIZES[size].sessions, (number) => new Session(plan, number));
  const folder = installOnce(`bench-${size}-${generatorVersion()}`, (empty) => {
    for (const [file, text] of Object.entries(filesOf(plan, sessions))) {
      fs.mkdirSync(path.dirname(path.join(empty, file)), { recursive: true });
      fs.writeFileSync(path.join(empty, file), text);
    }
    for (const [number, name, from, to] of FAULTS) {
      const file = path.join(empty, new Session(plan, number).folder, name);
      fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(from, to));
    }
    writeHistory(empty, plan, SIZES[size].commits);
  });
  const faults = FAULTS.map(
    ([number, name, , , rule]) => `${new Session(plan, number).folder}/${name} ${rule}`,
  );
  return { folder, plan, sessions, faults: [...faults, `${CHARGE} stale-charge`] };
}

function filesOf(plan: Plan, sessions: readonly Session[]): Files {
  const records = [...sessions.map((each) => each.files()), ...plan.doneTasks.map(evidenceFor)];
  return {
    'forge/forge.config.yaml': 'project:\n  name: Billing\n  stage: mvp\nteam:\n  scale: small\n',
    [PLAN]: plan.text(),
    [CHARGE]: plan.charge('2025-10-01'),
    [LEDGER]: sessions.map((session) => session.ledgerLine()).join(''),
    ...Object.fromEntries(records.flatMap((files) => Object.entries(files))),
  };
}

function generatorVersion(): string {
  const hash = createHash('sha256');
  for (const name of GENERATOR) hash.update(fs.readFileSync(path.join(__dirname, name)));
  return hash.digest('hex').slice(0, 8);
}
