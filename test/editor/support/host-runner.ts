/** The test runner inside the extension host, where Vitest cannot run. It only records: scripts/ prints the results. */
import fs from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { inspect } from 'node:util';
import type { HostResult, HostRun } from '../../../scripts/editor/host-protocol';

interface Test {
  name: string;
  body?: () => unknown;
}

const PATIENCE = Number(process.env.VERSONA_PATIENCE ?? 60) * 1000;
const registered: Test[] = [];

export function test(name: string, body: () => unknown) {
  registered.push({ name, body });
}

test.skipIf = (condition: boolean) => (name: string, body: () => unknown) => {
  registered.push(condition ? { name } : { name, body });
};

/** Repeats assertions until they hold, for what the editor does in its own time. */
export async function eventually<T>(assertions: () => T | PromiseLike<T>): Promise<T> {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    try {
      return await assertions();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await delay(50);
    }
  }
}

export async function runTests(files: Record<string, () => void>, { filter, resultsFile }: HostRun) {
  for (const [file, load] of Object.entries(files)) {
    load();
    for (const { name: title, body } of registered.splice(0)) {
      const name = `${file} > ${title}`;
      if (!name.toLowerCase().includes(filter.toLowerCase())) continue;
      fs.appendFileSync(resultsFile, `${JSON.stringify(await runOne(name, body))}\n`);
    }
  }
}

async function runOne(name: string, body: Test['body']): Promise<HostResult> {
  if (!body) return { name, outcome: 'skipped' };
  const timeout = delay(3 * PATIENCE, new Error('The test did not end.'), { ref: false });
  try {
    await Promise.race([body(), timeout.then((error) => Promise.reject(error))]);
    return { name, outcome: 'passed' };
  } catch (error) {
    return { name, outcome: 'failed', error: inspect(error) };
  }
}
