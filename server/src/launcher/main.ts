#!/usr/bin/env node
/** dist/cli.js: runs one of the bundled programs, with the code that V8 compiled when the same command last ran. */
import fs from 'node:fs';
import path from 'node:path';
import { Script } from 'node:vm';
import { cacheFolder, readCode, saveCode } from './code-cache';
import { CAN_TUNE, tuneForShortRun, withGrowingHeap } from './v8-settings';

/** A hash of the programs' text, which the build fills in. */
declare const BUILD_HASH: string;

/** The build writes a program as one function, in ASCII. */
type Program = (load: NodeJS.Require, folder: string, file: string) => void;

/** The commands of the smaller program. */
const CHECKS = ['check', 'check-commit'];
/** The larger modules of Node that `check` uses. */
const MODULES = ['node:child_process', 'node:crypto'];

/** Only a guess, for speed's sake: the program parses the arguments. */
function commandIn(args: readonly string[]): string {
  const word = args[args[0] === '-C' ? 2 : 0] ?? '';
  return /^[a-z][a-z-]{0,30}$/.test(word) && !args.includes('--help') ? word : 'other';
}

const command = commandIn(process.argv.slice(2));
const isCheck = CHECKS.includes(command);
const isTuned = isCheck && CAN_TUNE;
const readsEverything = isTuned && command === 'check';
if (readsEverything) MODULES.forEach(require);
if (isTuned) tuneForShortRun();
const filename = path.join(__dirname, isCheck ? 'checks.js' : 'program.js');
const folder = cacheFolder(process.env, process.platform);
// Each command has its own file, as it runs its own small part of a program.
const file =
  folder &&
  path.join(folder, [BUILD_HASH, process.version, process.versions.v8, process.arch, command].join('_'));
const cached = file ? readCode(file) : undefined;
const script = new Script(fs.readFileSync(filename, 'latin1'), { filename, cachedData: cached?.data });

if (file && (!cached?.isFresh || script.cachedDataRejected)) {
  // Only by then has V8 compiled the functions that the command needs.
  process.once('exit', () => saveCode(file, () => script.createCachedData()));
}
const start = (): void => (script.runInThisContext() as Program)(require, __dirname, filename);
if (readsEverything) withGrowingHeap(start);
else start();
