import { type WorkEntry, workEntries } from '../../artifacts/plan/work-entry';
import { commandLine } from '../../text/command-line';
import { count, excerpt } from '../../text/wording';
import { messageOf } from '../../tracking/gate/gap';
import { doneEntryOf, keepsEvidence, owedProof } from '../../tracking/gate/unproven';
import { workItem } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';
import { type Fault, on, type Rule } from '../rule';

export const unprovenWork: Rule = {
  code: 'unproven-work',
  severity: 'warning',
  explanation: `
The item is marked done, but would not pass the [Assay Gate](gate.md): its evidence is missing, weak, or stale because
its code has changed. \`versona gate ID\` lists each gap with the command that closes it. Only a team that keeps evidence
packs gets this warning, and never for released work. List work from before the first pack under \`gate.exempt\` in
\`forge/versona.config.yaml\`: one milestone's id exempts all below it.`,
  checks: [on(workEntries, check)],
};

function check(entry: WorkEntry, workspace: Workspace): Fault | undefined {
  if (entry.status !== 'done' || !keepsEvidence(workspace)) return undefined;
  const item = workItem(workspace, entry.id);
  if (!item || doneEntryOf(item) !== entry) return undefined;
  const gaps = owedProof(workspace, item);
  const [first] = gaps;
  if (!first) return undefined;
  const state = gaps.every(({ staleFiles }) => staleFiles) ? 'its proof is stale' : 'unproven';
  const detail =
    gaps.length === 1
      ? messageOf(first)
      : `${first.problem} See that and ${count(gaps.length - 1, 'more gap')}: ${commandLine('gate', item.id)}`;
  return {
    at: entry.at,
    message: `${excerpt(item.id)} is done, but ${state}. ${detail}`,
    related: gaps.slice(0, 10).flatMap(({ at, problem }) => (at ? { at, message: problem } : [])),
  };
}
