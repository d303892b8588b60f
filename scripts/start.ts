/** `npm start [-- DIR | --reset]`: builds, reports on the demo or on DIR, and at a terminal opens it in an editor. */
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { Command } from 'commander';
import { holdsEdits, makeDemo } from './demo/make-demo';
import { openForUser } from './editor/open-for-user';
import { CLI, PROJECT, runScript } from './project';

const DEMO = path.join(PROJECT, '.demo/tally');

function prepareDemo(reset: boolean): string {
  if (!reset && holdsEdits(DEMO)) {
    console.log(`Keeping your changes to the demo in ${DEMO}. To discard them: npm start -- --reset`);
  } else {
    fs.rmSync(DEMO, { recursive: true, force: true });
    makeDemo(DEMO);
    console.log(`Made a demo in ${DEMO}: a small product, with three deliberate faults.`);
  }
  return DEMO;
}

function ownFolder(argument: string): string {
  // npm has moved to the project's root by now; INIT_CWD is where the user typed the path.
  const folder = path.resolve(process.env.INIT_CWD ?? '.', argument);
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(`${folder} is not a folder. Give a repository's folder, or nothing for the demo.`);
  }
  return folder;
}

function report(folder: string): void {
  for (const command of ['status', 'check']) {
    console.log(`\n$ versona ${command}\n`);
    const { status } = spawnSync(process.execPath, [CLI, '-C', folder, command], { stdio: 'inherit' });
    // Status 1 means findings. Above that, the next command would only repeat the complaint.
    if (status !== 0 && status !== 1) break;
  }
  console.log();
}

async function start(argument: string | undefined, { reset = false }: { reset?: boolean }): Promise<void> {
  // First, as the demo's evidence is taken with the built command line.
  if (!runScript('build')) throw new Error('Nothing was started.');
  const folder = argument === undefined ? prepareDemo(reset) : ownFolder(argument);
  report(folder);
  if (process.stdin.isTTY && process.stdout.isTTY) process.exitCode = await openForUser(folder);
  else console.log('Run `npm start` at a terminal to open this in an editor.');
}

new Command('npm start --')
  .argument('[dir]', 'your own repository, in place of the demo')
  .option('--reset', 'make the demo afresh, discarding your changes to it')
  .action(start)
  .parseAsync()
  .catch((error: unknown) => {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  });
