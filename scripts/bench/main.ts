import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { runScript } from '../project';
import { JOBS } from './jobs';
import { markdownOf, type Row } from './rows';

/** Runs the named jobs, or all, and prints a Markdown table. Exits with 1 if a "must reach" is missed. */
async function main(names: readonly string[]): Promise<number> {
  const unknown = names.find((name) => !Object.hasOwn(JOBS, name));
  if (unknown !== undefined) {
    console.error(`There is no job "${unknown}". Choose from: ${Object.keys(JOBS).join(', ')}.`);
    return 2;
  }
  if (!runScript('build')) return 2;
  const rows: Row[] = [];
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'versona-bench-'));
  try {
    for (const [name, job] of Object.entries(JOBS)) {
      if (names.length > 0 && !names.includes(name)) continue;
      console.error(`Measuring ${name}…`);
      const measured = await job(scratch);
      for (const { job: row, ours, ratio = '' } of measured) console.error(`  ${row}: ${ours} ${ratio}`);
      rows.push(...measured);
    }
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
  const machine = `${os.availableParallelism()} cores of ${os.cpus()[0]?.model ?? os.arch()}`;
  console.log(`\nMeasured on ${machine}, with ${os.type()} and Node ${process.versions.node}.\n`);
  console.log(markdownOf(rows));
  return rows.some(({ isReached }) => isReached === false) ? 1 : 0;
}

void main(process.argv.slice(2)).then((status) => (process.exitCode = status));
