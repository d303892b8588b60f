import { editBetween } from '../../text/difference';
import { applyEdits, type Edit } from '../../text/edit';
import { smallEdits } from '../../text/small-edits';
import type { Draft } from '../../workspace/draft';
import { Seals } from '../../workspace/sealed';
import { Workspace } from '../../workspace/workspace';
import { Checker } from '../checker';
import type { Finding, Fix } from '../rule';
import { plannedFixes } from './planned-fixes';

/** A fix may uncover another, and fixes of one line take turns. */
const MAX_ROUNDS = 20;

export interface FixedFinding {
  readonly finding: Finding;
  readonly title: string;
}

/** Plans every certain fix for the findings in scope, and gives the findings as they will be afterwards. */
export async function fixAll(
  workspace: Workspace,
  findings: readonly Finding[],
  isInScope: (finding: Finding) => boolean,
  draft: Draft,
): Promise<{ fixed: FixedFinding[]; remaining: readonly Finding[] }> {
  const fixed: FixedFinding[] = [];
  let trial: { workspace: Workspace; checker: Checker } | undefined;
  let remaining = findings;
  for (let count = 0; count < MAX_ROUNDS; count++) {
    const round = await nextRound(trial?.workspace ?? workspace, remaining, isInScope);
    if (round.fixed.length === 0) break;
    fixed.push(...round.fixed);
    trial ??= copyOf(workspace);
    for (const [path, edits] of round.edits) {
      const file = draft.read(path);
      if (!file) continue;
      draft.edit(file, smallEdits(file.text, applyEdits(file.text, edits)));
      trial.workspace.setBuffer(path, draft.read(path)?.text);
    }
    remaining = await trial.checker.allFindings();
  }
  return { fixed, remaining };
}

/** Fixes are tried on a copy, so that neither a dry run nor an editor sees them half done. */
function copyOf(original: Workspace): { workspace: Workspace; checker: Checker } {
  const workspace = new Workspace(original.host, { isLongLived: true });
  for (const path of original.documents.unsavedPaths)
    workspace.setBuffer(path, original.documents.read(path)?.file.text);
  return { workspace, checker: new Checker(workspace) };
}

async function nextRound(
  workspace: Workspace,
  findings: readonly Finding[],
  isInScope: (finding: Finding) => boolean,
): Promise<{ fixed: FixedFinding[]; edits: Map<string, Edit[]> }> {
  const seals = new Seals(workspace);
  const fixed: FixedFinding[] = [];
  const edits = new Map<string, Edit[]>();
  for (const finding of findings.filter(isInScope)) {
    const [planned] = await plannedFixes(workspace, certainFixes(finding), seals);
    const { path, text } = finding.at.file;
    const after = planned?.draft.read(path);
    if (!planned || !after || planned.draft.paths.join() !== path || restsOnFault(finding, findings))
      continue;
    const edit = editBetween(text, after.text);
    const earlier = edits.get(path) ?? [];
    if (earlier.some(({ span }) => span.start <= edit.span.end && edit.span.start <= span.end)) continue;
    edits.set(path, [...earlier, edit]);
    fixed.push({ finding, title: planned.fix.title });
  }
  return { fixed, edits };
}

function certainFixes(finding: Finding): Fix[] {
  const fixes = finding.fixes?.().filter(({ isCertain }) => isCertain) ?? [];
  return fixes.length === 1 ? fixes : [];
}

/** Copying from a place that has a finding of its own would spread the mistake, and lose the right value. */
function restsOnFault({ related = [] }: Finding, findings: readonly Finding[]): boolean {
  return related.some(({ at: source }) =>
    findings.some(
      ({ at }) =>
        at.file.path === source.file.path &&
        at.span.start < source.span.end &&
        source.span.start < at.span.end,
    ),
  );
}
