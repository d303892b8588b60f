import { VERSONA_CONFIG_PATH } from '../../artifacts/config/versona-config';
import { workKey } from '../../artifacts/references';
import type { Git } from '../../host/host';
import { Checker } from '../../rules/checker';
import { lineOf } from '../../text/text-file';
import { excerpt } from '../../text/wording';
import { settledAssessment } from '../../tracking/gate/assess';
import { messageOf } from '../../tracking/gate/gap';
import { ancestorsOf, childrenOf, type WorkItem, workItem, workItems } from '../../workspace/work';
import { Workspace } from '../../workspace/workspace';
import { settingsError } from '../execute';
import { type AgentChanges, agentChanges } from './agent-changes';

const MAX_LINES = 15;
const MAX_LINE_LENGTH = 400;

/** What an agent should mend before it stops, as its next prompt. Undefined if there is nothing. */
export async function unfinishedWork(
  workspace: Workspace,
  began: Date | undefined,
): Promise<string | undefined> {
  const git = await workspace.host.git();
  if (!git) return undefined;
  const changes = await agentChanges(git, began);
  const brokenSettings = settingsError(workspace);
  if (brokenSettings) {
    // Otherwise breaking the configuration would be a way past the hook.
    if (!changes.paths.has(VERSONA_CONFIG_PATH)) throw brokenSettings;
    return `Versona can check nothing until you correct its configuration, or tell the user.\n\n${brokenSettings.message}`;
  }
  if (![...changes.paths].some((path) => workspace.classOf(path))) return undefined;

  const errors = (await new Checker(workspace).allFindings())
    .filter(({ severity, at }) => severity === 'error' && changes.paths.has(at.file.path))
    .map(({ at, message, code }) => `${at.file.path}:${lineOf(at)}: ${message} [${code}]`);
  const gaps: string[] = [];
  for (const { id } of await newlyDone(workspace, git, changes)) {
    const assessment = await settledAssessment(workspace, id);
    gaps.push(...(assessment?.gaps ?? []).map((gap) => `${id}: ${messageOf(gap)}`));
  }
  if (errors.length + gaps.length === 0) return undefined;
  return [
    'Versona found work to finish before you stop.',
    ...section('Errors in the Forge files that changed. Correct them, then run `versona check`:', errors),
    ...section(
      'Newly marked done, but not proven. Close each gap, or set the work back to in-progress:',
      gaps,
    ),
    'Never make up evidence. If something here is not yours or cannot be mended, tell the user.',
  ].join('\n\n');
}

function section(heading: string, lines: readonly string[]): string[] {
  const shown = lines.slice(0, MAX_LINES).map((line) => `- ${excerpt(line, MAX_LINE_LENGTH)}`);
  const rest = lines.length > MAX_LINES ? [`- and ${lines.length - MAX_LINES} more`] : [];
  return lines.length > 0 ? [[heading, ...shown, ...rest].join('\n')] : [];
}

async function newlyDone(workspace: Workspace, git: Git, changes: AgentChanges): Promise<WorkItem[]> {
  const exempt = new Set(workspace.settings.versona.gate?.exempt?.map(workKey));
  const candidates = workItems(workspace).filter(
    (item) =>
      isDone(item) &&
      item.source === 'forge' &&
      item.entries.some(({ at }) => changes.paths.has(at.file.path)) &&
      childrenOf(workspace, item.id).length === 0 &&
      ![item, ...ancestorsOf(workspace, item)].some(({ id }) => exempt.has(workKey(id))),
  );
  if (candidates.length === 0) return [];
  const before = await planBefore(workspace, git, changes);
  return candidates.filter(({ id }) => !isDone(workItem(before, id)));
}

function isDone(item: WorkItem | undefined): boolean {
  return item?.status === 'done' || item?.status === 'released';
}

/** The plan on disk, with the old text of each changed file laid over it. */
async function planBefore(workspace: Workspace, git: Git, { paths, base }: AgentChanges): Promise<Workspace> {
  const before = new Workspace(workspace.host, { reads: 'plan' });
  for (const path of paths) {
    if (!workspace.classOf(path)?.holdsPlan) continue;
    const text = base && (await git.run(['cat-file', 'blob', `${base}:./${path}`]).catch(() => ''));
    before.setBuffer(path, text?.replace(/^\uFEFF/, '') ?? '');
  }
  return before;
}
