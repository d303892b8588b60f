/** What `evidence run`, `evidence rerun` and `recipe run` share: a finished run as a piece of evidence. */
import type { Run, Verdict } from '../../artifacts/evidence/piece';
import { joinCommandLine } from '../../text/command-line';
import { formatDateTime } from '../../text/time';
import { excerpt } from '../../text/wording';
import type { Draft } from '../../workspace/draft';
import type { Workspace } from '../../workspace/workspace';
import { folderSafe } from '../session/names';
import type { Style } from '../style';
import { changedNotes, ignoredNotes, mistypedNotes, unwatchedNotes } from './notes';
import type { TargetPack } from './pack';
import { describeRun, type Invocation, type WatchedRun } from './watched-run';
import { freePath, writePack } from './write-pack';

/** Without `done`, it is a dry run. */
export interface PreparedRun {
  readonly invocation: Invocation;
  readonly done?: WatchedRun;
}

export interface RecordedRun extends Invocation, Partial<Omit<Run, keyof Invocation>> {
  readonly pack: string;
  readonly type: string;
  /** The log. */
  readonly path: string;
  readonly verdict?: Verdict;
  readonly summary?: string;
  readonly notes: readonly string[];
}

/** 2026-04-11T093000Z, which every system allows in a name. */
export function timeInName({ host }: Workspace): string {
  return formatDateTime(host.now()).replaceAll(':', '');
}

/** A run may have taken long, so a refusal to record it says where its log is. */
export function unrecordedLog({ done }: PreparedRun): string | undefined {
  return done && `The run was not recorded, and its log is ${done.log.source}`;
}

export async function recordRun(
  workspace: Workspace,
  draft: Draft,
  pack: TargetPack,
  type: string,
  { invocation, done }: PreparedRun,
): Promise<RecordedRun> {
  const path = freePath(pack, draft, `${folderSafe(type)}-${timeInName(workspace)}.log`);
  const { run, log, record } = done ?? notRun(invocation);
  const verdict = run.exit_status === 0 ? 'supports' : 'refutes';
  const summary = describeRun(run);
  draft.copy(path, log.source, { isTemporary: true });
  const { notes } = writePack(workspace, draft, pack, [
    {
      path,
      artifact_kind: run.recipe === undefined ? 'evidence' : 'recipe_log',
      sha256: log.sha256,
      caption: `${excerpt(joinCommandLine(run.command))}: ${summary}`,
      evidence_type: type,
      verdict,
      congruence_level: 3,
      recorded_at: formatDateTime(workspace.host.now()),
      run,
      taken_against: record,
    },
  ]);
  if (!done) return { pack: pack.id, type, path, ...invocation, notes };
  const others = [
    ...mistypedNotes(workspace, type),
    ...changedNotes(record),
    ...unwatchedNotes(pack, record),
    ...(await ignoredNotes(workspace, path)),
  ];
  return { pack: pack.id, type, path, verdict, ...run, summary, notes: [...notes, ...others] };
}

export function describeRecordedRun(
  { pack, type, command, verdict, summary, notes }: RecordedRun,
  style: Style,
): string {
  const where = `${excerpt(type)} in ${style.bold(pack)}`;
  if (!verdict)
    return [`Would run ${joinCommandLine(command)}, and record it as ${where}.`, ...notes].join('\n');
  const word = verdict === 'supports' ? style.green('Supports') : style.red('Refutes');
  return [`${word} ${where}: ${summary ?? ''}.`, ...notes].join('\n');
}

/** Stands in for the outcome in a dry run, whose draft only names the files that would change. */
export function notRun(invocation: Invocation): WatchedRun {
  return {
    run: { ...invocation, exit_status: null, duration_ms: 0 },
    log: { source: '', sha256: '' },
    record: { version: 1, files: {}, work: {} },
  };
}
