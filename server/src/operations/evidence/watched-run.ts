/** Runs a command, and notes the code that it ran against and the test reports that it left. */
import type { CodeRecord, Run } from '../../artifacts/evidence/piece';
import type { FinishedRun, Host } from '../../host/host';
import { childOf } from '../../host/repo-path';
import { joinCommandLine } from '../../text/command-line';
import { printable } from '../../text/display';
import { countTests, type TestCounts } from '../../text/junit';
import { count } from '../../text/wording';
import { afterRun, recordCode } from '../../tracking/code-record';
import type { Context } from '../operation';

export type Invocation = Pick<Run, 'command' | 'folder' | 'recipe'>;

export interface WatchedRun {
  readonly run: Run;
  readonly log: FinishedRun['log'];
  readonly record: CodeRecord;
}

const NEVER_HOLDS_REPORTS = /^(?:\.git|node_modules|\.?venv|blueprints)$/;
const MAX_FOLDERS = 20_000;

export async function watchedRun(
  context: Context,
  invocation: Invocation,
  covers: readonly string[],
): Promise<WatchedRun> {
  const { workspace, signal, output } = context;
  const { host } = workspace;
  const { command, folder = '' } = invocation;
  const before = await recordCode(workspace, covers);
  const earlier = xmlStamps(host);
  await output?.(Buffer.from(`$ ${printable(joinCommandLine(command))}\n`), 'stderr');
  const { status, signal: endedBy, durationMs, log } = await host.run(command, { folder, signal, output });

  const reports = new Map<string, TestCounts>();
  for (const [path, stamp] of xmlStamps(host)) {
    const counts =
      stamp === earlier.get(path) ? undefined : await countTests(host.chunks(path)).catch(() => undefined);
    if (counts) reports.set(path, counts);
  }
  const sum = (key: keyof TestCounts): number =>
    [...reports.values()].reduce((all, each) => all + each[key], 0);
  const tests =
    reports.size > 0 ? { total: sum('total'), failed: sum('failed'), skipped: sum('skipped') } : undefined;
  return {
    run: {
      ...invocation,
      folder: folder || undefined,
      exit_status: status,
      signal: endedBy,
      duration_ms: durationMs,
      tests,
    },
    log,
    record: await afterRun(workspace, before, [...reports.keys()]),
  };
}

/** `exit 1 in 2.4 s, 12 tests, 1 failed`. */
export function describeRun({ exit_status: status, signal, duration_ms: duration, tests }: Run): string {
  const ending = status === null ? `ended by ${signal ?? 'a signal'}` : `exit ${status}`;
  const counts = tests && [
    count(tests.total, 'test'),
    `${tests.failed} failed`,
    tests.skipped > 0 && `${tests.skipped} skipped`,
  ];
  return [`${ending} in ${(duration / 1000).toFixed(1)} s`, ...(counts ?? [])].filter(Boolean).join(', ');
}

/** The shallowest folders first. Git cannot list these, as reports are mostly ignored. */
function xmlStamps(host: Host): Map<string, string | undefined> {
  const stamps = new Map<string, string | undefined>();
  const folders = [''];
  for (const folder of folders) {
    for (const { name, kind } of host.list(folder)) {
      const path = childOf(folder, name);
      if (kind === 'file' && name.endsWith('.xml')) stamps.set(path, host.stat(path)?.stamp);
      if (kind === 'folder' && folders.length < MAX_FOLDERS && !NEVER_HOLDS_REPORTS.test(name))
        folders.push(path);
    }
  }
  return stamps;
}
