/**
 * Runs a Node script in this process group, and ends the whole group when standard input closes. The pipe closes
 * however its owner ends, SIGKILL included, so no extension host or language server outlives a run.
 */
import { spawn } from 'node:child_process';
import { setTimeout } from 'node:timers';

const GRACE_MS = 2000;
const killGroup = () => process.kill(-process.pid, 'SIGKILL');

const child = spawn(process.execPath, process.argv.slice(2), { stdio: ['ignore', 'inherit', 'inherit'] });
child.on('exit', killGroup);
process.stdin.resume().on('close', () => {
  child.kill();
  setTimeout(killGroup, GRACE_MS);
});
