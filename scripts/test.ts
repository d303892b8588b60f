/** `npm test [-- unit|host|browser [FILTER…]]`: builds what the chosen suites need, runs them, and sums up. */
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { runHostSuite } from './editor/host-suite';
import { RESULTS, runScript } from './project';

type Outcome = 'passed' | 'failed' | 'skipped';
type Suite = (filters: string[]) => Outcome[] | Promise<Outcome[]>;

interface VitestReport {
  testResults: { assertionResults: { status: string }[] }[];
}

const suites: Record<string, Suite> = {
  unit: (filters) => vitest('unit', 'vitest.config.mts', filters),
  host,
  browser,
};

function browser(filters: string[]): Outcome[] {
  // A journey takes a while, and its "today" must not end meanwhile: it runs where it is now about noon.
  const hoursPastNoon = new Date().getUTCHours() - 12;
  process.env.TZ = `Etc/GMT${hoursPastNoon < 0 ? '' : '+'}${hoursPastNoon}`;
  return runScript('package') ? vitest('browser', 'test/editor/vitest.config.mts', filters) : ['failed'];
}

function vitest(name: string, config: string, filters: string[]): Outcome[] {
  const reportFile = path.join(RESULTS, `${name}.json`);
  fs.rmSync(reportFile, { force: true });
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${reportFile}`];
  const command = ['node_modules/vitest/vitest.mjs', 'run', `--config=${config}`, ...reporters, ...filters];
  const { status } = spawnSync(process.execPath, command, { stdio: 'inherit' });
  if (!fs.existsSync(reportFile)) return ['failed'];
  const outcomes = (JSON.parse(fs.readFileSync(reportFile, 'utf8')) as VitestReport).testResults
    .flatMap((file) => file.assertionResults)
    .map((test): Outcome => (test.status === 'passed' || test.status === 'failed' ? test.status : 'skipped'));
  // A file that does not load, or an unhandled error, fails the run without failing a test.
  return status === 0 || outcomes.includes('failed') ? outcomes : [...outcomes, 'failed'];
}

async function host(filters: string[]): Promise<Outcome[]> {
  const results = await runHostSuite(filters.join(' '));
  const marks = { passed: '✓', failed: '✗', skipped: '↓' };
  for (const { name, outcome, error } of results) {
    console.log(` ${marks[outcome]} ${name}`);
    if (error) console.log(error.replace(/^/gm, '     '));
  }
  if (results.length > 0) return results.map(({ outcome }) => outcome);
  console.error('No extension-host test has that in its name.');
  return ['failed'];
}

async function main([only, ...filters]: string[]): Promise<number> {
  const chosen = Object.entries(suites).filter(([name]) => only === undefined || name === only);
  if (chosen.length === 0) {
    console.error(`Usage: npm test [-- ${Object.keys(suites).join('|')} [FILTER]]`);
    return 2;
  }
  if (!runScript('build')) return 1;
  const outcomes: Outcome[] = [];
  for (const [name, run] of chosen) {
    console.log(`\n── ${name} tests ──`);
    outcomes.push(...(await run(filters)));
  }
  const count = (outcome: Outcome): string =>
    `${outcomes.filter((each) => each === outcome).length} ${outcome}`;
  console.log(`\n${count('passed')}, ${count('failed')}, ${count('skipped')}`);
  return outcomes.includes('failed') ? 1 : 0;
}

void main(process.argv.slice(2)).then((status) => (process.exitCode = status));
