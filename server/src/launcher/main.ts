#!/usr/bin/env node
/** dist/cli.js: runs dist/program.js, with the code that V8 compiled when the same command last ran. */
import fs from 'node:fs';
import path from 'node:path';
import { Script } from 'node:vm';
import { cacheFolder, readCode, saveCode } from './code-cache';

/** A hash of the program's text, which the build fills in. */
declare const PROGRAM_HASH: string;

/** The build writes the program as one function, in ASCII. */
type Program = (load: NodeJS.Require, folder: string, file: string) => void;

/** Each command has its own file, as it runs its own small part of the program. */
function cacheFile(args: readonly string[]): string | undefined {
  const folder = cacheFolder(process.env, process.platform);
  const command = args.find(
    (arg, index) => /^[a-z][a-z-]{0,30}$/.test(arg) && !args[index - 1]?.match(/^(-C|--directory)$/),
  );
  const topic = command === undefined || args.includes('--help') ? 'help' : command;
  return (
    folder &&
    path.join(folder, [PROGRAM_HASH, process.version, process.versions.v8, process.arch, topic].join('_'))
  );
}

const filename = path.join(__dirname, 'program.js');
const file = cacheFile(process.argv.slice(2));
const cached = file === undefined ? undefined : readCode(file);
const source = fs.readFileSync(filename, 'latin1');
const script = new Script(source, { filename, cachedData: cached?.data });

if (file !== undefined && (!cached?.isFresh || script.cachedDataRejected)) {
  // Only by then has V8 compiled the functions that the command needs.
  process.once('exit', () => saveCode(file, () => script.createCachedData()));
}
(script.runInThisContext() as Program)(require, __dirname, filename);
