import { NOTES } from './notes';

export interface DemoCommit {
  /** In the notation of calendar.ts. */
  when: string;
  /** A role: the demo has no people. */
  author: string;
  message: string;
  /** Files and folders of tally/. */
  paths: string[];
  /** Versona's own commands, so that the evidence is real: each is the words after `versona evidence`. */
  evidence?: string[][];
  /** Text to add to the end of a file. */
  addition?: { file: string; text: string };
}

const code = (name: string): string[] => [`src/${name}.mjs`, `test/${name}.test.mjs`];
const SESSIONS = 'forge-logs/versona';
const PACK = 'M1E1S1-split-a-bill';
const runTests = (pack: string): string[] => ['run', pack, '--type', 'tests_pass', '--', 'node', '--test'];

const MILESTONES: DemoCommit[] = [
  {
    when: 'DAY-27T09:10',
    author: 'Engineering',
    message: 'Start Tally',
    paths: ['README.md', 'package.json'],
  },
  {
    when: 'DAY-27T14:00',
    author: 'Product',
    message: 'Plan M1E1 and M1E2',
    paths: ['docs', 'forge/forge.config.yaml', 'forge/versona.config.yaml'],
  },
  {
    when: 'DAY-17T10:20',
    author: 'Engineering',
    message: 'M1E1S1T1: read amounts as cents',
    paths: code('money'),
  },
  {
    when: 'DAY-9T15:45',
    author: 'Engineering',
    message: 'M1E1S1T2: split a bill evenly',
    paths: code('split'),
  },
  {
    when: 'DAY-2T11:30',
    author: 'Testing',
    message: 'Record the evidence for M1E1S1',
    paths: [`forge/evidence/${PACK}`],
    evidence: [
      runTests(PACK),
      ['add', PACK, `forge/evidence/${PACK}/acceptance.md`, '--type', 'acceptance_criteria_met'],
    ],
  },
  {
    when: 'DAY-1T11:05',
    author: 'Architecture',
    message: 'Design settling up\n\nRefs: M1E2S1T2',
    paths: [`${SESSIONS}/architecture`, 'forge-logs/versona-track', 'ember-logs'],
  },
  { when: 'DAY-0T08:45', author: 'Product', message: 'Plan the day', paths: ['forge/charge.md'] },
  {
    when: 'DAY-0T10:15',
    author: 'Engineering',
    message: 'M1E2S1T1: total the balances',
    paths: code('balances'),
  },
  {
    when: 'DAY-0T10:25',
    author: 'Engineering',
    message: 'Record the evidence for M1E2S1T1',
    paths: [],
    evidence: [runTests('M1E2S1T1-balances')],
  },
  // Another Spark changes the code that was just proven, which leaves that proof stale.
  {
    when: 'DAY-0T12:05',
    author: 'Engineering',
    message: 'M1E2S1T2: suggest payments',
    paths: [...code('settle'), `${SESSIONS}/engineering`],
    addition: {
      file: 'src/balances.mjs',
      text: '\nexport const isSettled = (totals) => [...totals.values()].every((cents) => cents === 0);\n',
    },
  },
  {
    when: 'DAY-0T13:05',
    author: 'Testing',
    message: 'Start verifying M1E2S1T2',
    paths: [`${SESSIONS}/testing`],
  },
];

export const HISTORY = [...MILESTONES, ...NOTES].sort(
  (a, b) => daysAgo(b) - daysAgo(a) || a.when.localeCompare(b.when),
);

function daysAgo({ when }: DemoCommit): number {
  return parseInt(when.slice('DAY-'.length));
}
