/** Runs a program that the user asked for, and logs all that it prints. */
import type { ChildProcess } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import nodePath from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import spawn from 'cross-spawn';
import { messageOf, refusal, systemCode } from './errors';
import type { FinishedRun, Output, RunOptions } from './host';

const IS_WINDOWS = process.platform === 'win32';
const GRACE_MS = 1000;
const ENDING_SIGNALS = ['SIGTERM', 'SIGHUP'] as const;

/** A run that is cancelled, or cannot start, leaves no log. */
export async function runLogged(
  command: readonly string[],
  cwd: string,
  options: RunOptions,
): Promise<FinishedRun> {
  options.signal?.throwIfAborted();
  const source = nodePath.join(os.tmpdir(), `versona-${crypto.randomUUID()}.log`);
  const descriptor = fs.openSync(source, 'wx');
  const hash = createHash('sha256');
  const output: Output = (chunk, stream) => {
    fs.writeFileSync(descriptor, chunk);
    hash.update(chunk);
    return options.output?.(chunk, stream);
  };
  const discard = (): void => fs.rmSync(source, { force: true });
  process.once('exit', discard);
  try {
    const ending = await run(command, cwd, output, options.signal).finally(() => fs.closeSync(descriptor));
    return { ...ending, log: { source, sha256: hash.digest('hex') } };
  } catch (error) {
    discard();
    throw options.signal?.aborted ? error : failure(command, error);
  } finally {
    process.off('exit', discard);
  }
}

async function run(
  [program = '', ...args]: readonly string[],
  cwd: string,
  output: Output,
  cancel: AbortSignal | undefined,
): Promise<Omit<FinishedRun, 'log'>> {
  const started = performance.now();
  // In a process group of its own, so that all it starts can be ended with it.
  const child = spawn(program, args, {
    cwd,
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: !IS_WINDOWS,
    windowsHide: true,
  });
  const release = tieToThisProcess(child);
  const relay = new Relay(child, output);
  const exit = once(child, 'exit', { signal: cancel }) as Promise<[number | null, string | null]>;
  try {
    const [status, signal] = await Promise.race([exit, relay.ended.then(() => exit)]);
    const durationMs = Math.round(performance.now() - started);
    await relay.drain(cancel);
    cancel?.throwIfAborted();
    return { status, signal: signal ?? undefined, durationMs };
  } catch (error) {
    await stop(child);
    throw error;
  } finally {
    relay.close();
    release();
  }
}

class Relay {
  readonly ended: Promise<unknown>;
  private writing = 0;

  constructor(
    private readonly child: ChildProcess,
    private readonly output: Output,
  ) {
    this.ended = Promise.all([this.pump('stdout'), this.pump('stderr')]);
  }

  /** A server that the command left running keeps the pipes open, so their end is awaited only for a while. */
  async drain(signal: AbortSignal | undefined): Promise<void> {
    const ended = this.ended.then(() => true);
    for (let waits = 0; waits < 2 || this.writing > 0; waits++) {
      if (await Promise.race([ended, delay(GRACE_MS, false, { signal, ref: false })])) return;
    }
  }

  close(): void {
    this.child.stdout?.destroy();
    this.child.stderr?.destroy();
  }

  private async pump(name: 'stdout' | 'stderr'): Promise<void> {
    for await (const chunk of this.child[name] as AsyncIterable<Buffer>) {
      this.writing++;
      await this.output(chunk, name);
      this.writing--;
    }
  }
}

/** Asks first, so that a test runner can clean up. */
async function stop(child: ChildProcess): Promise<void> {
  killTree(child, 'SIGTERM');
  const isRunning = child.pid !== undefined && child.exitCode === null && child.signalCode === null;
  if (isRunning)
    await once(child, 'exit', { signal: AbortSignal.timeout(2 * GRACE_MS) }).catch(() => undefined);
  killTree(child, 'SIGKILL');
}

/** Keeps the child from outliving this process. Gives the function that undoes it. */
function tieToThisProcess(child: ChildProcess): () => void {
  const kill = (): void => killTree(child, 'SIGKILL');
  const exit = (signal: NodeJS.Signals): void => process.exit(128 + os.constants.signals[signal]);
  process.once('exit', kill);
  for (const signal of ENDING_SIGNALS) process.once(signal, exit);
  return () => {
    process.off('exit', kill);
    for (const signal of ENDING_SIGNALS) process.off(signal, exit);
  };
}

function killTree({ pid, exitCode }: ChildProcess, signal: NodeJS.Signals): void {
  if (pid === undefined) return;
  try {
    if (!IS_WINDOWS) process.kill(-pid, signal);
    else if (exitCode === null)
      spawn.sync('taskkill', ['/pid', String(pid), '/t', '/f'], { windowsHide: true });
  } catch {
    // They have all ended.
  }
}

function failure([program = '']: readonly string[], error: unknown): Error {
  const [code, name] = [systemCode(error), JSON.stringify(program)];
  if (code !== 'ENOENT')
    return refusal(
      'command-failed',
      `Could not run ${name}: ${code ?? messageOf(error)}. Nothing was recorded.`,
    );
  const advice = /\s/.test(program)
    ? 'There is no shell, so give the program and each argument as separate words.'
    : 'Check its spelling, and that it is installed and on the PATH.';
  return refusal('command-not-found', `There is no command ${name}, so nothing was recorded. ${advice}`);
}
