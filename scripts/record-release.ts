/** Adds to the snapshot of the interface, and keeps a workspace of this version. It takes nothing away. */
import fs from 'node:fs';
import path from 'node:path';
import { version } from '../package.json';
import { catalogue } from '../server/src/operations';
import { runScript } from './project';
import { currentInterface, recordedInterface, SNAPSHOT } from './release/interface';
import { askTheRest, doTheWork } from './release/journey';
import { answersFor, keep, RELEASES } from './release/kept-workspace';
import { inTemporaryFolder, Sandbox } from './release/sandbox';

async function recordInterface(sandbox: Sandbox): Promise<void> {
  const recorded = recordedInterface();
  const names = [...new Set([...recorded, ...(await currentInterface(sandbox))])].sort();
  fs.writeFileSync(SNAPSHOT, `${names.join('\n')}\n`);
  console.log(`The interface has ${names.length} names, of which ${names.length - recorded.length} are new.`);
  for (const { name } of catalogue)
    if (!names.some((line) => new RegExp(`^json ${name}[ :]`).test(line)))
      console.log(`No JSON is recorded for ${name}. Run it in scripts/release/journey.ts.`);
}

function recordWorkspace(sandbox: Sandbox, folder: string): void {
  const release = path.join(RELEASES, version);
  if (fs.existsSync(release)) return;
  const staging = path.join(folder, 'release');
  keep(sandbox, staging);
  fs.writeFileSync(
    path.join(staging, 'answers.json'),
    `${JSON.stringify(answersFor(staging, folder), null, 2)}\n`,
  );
  fs.cpSync(staging, release, { recursive: true });
  console.log(`Kept a workspace of ${version} in ${path.relative('.', release)}.`);
}

async function record(folder: string): Promise<void> {
  if (!runScript('build')) throw new Error('Nothing was recorded.');
  const sandbox = new Sandbox(path.join(folder, 'work'));
  doTheWork(sandbox);
  recordWorkspace(sandbox, folder);
  askTheRest(sandbox);
  await recordInterface(sandbox);
}

inTemporaryFolder(record).catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
