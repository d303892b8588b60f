/** The Assay Gate record, in the methodology's form. */
import { childOf } from '../../host/repo-path';
import { renderTable } from '../../text/edit-table';
import { escapeMarkdown } from '../../text/markdown-syntax';
import { DateValue, renderFrontMatter } from '../../text/render-data';
import { listOf } from '../../text/wording';
import type { GapCode } from '../../tracking/gate/gap';
import { asName } from '../../tracking/gate/steps';
import type { Draft } from '../../workspace/draft';
import { groupBy } from '../../workspace/group-by';
import type { Workspace } from '../../workspace/workspace';
import { summaryOf } from './gate-text';
import type { EvidenceResult, GapResult, GateResult } from './result';

/** Something speaks against the work. Any other gap is only proof that is still owed. */
const CRITICAL: readonly GapCode[] = [
  'refuted',
  'rework',
  'critical-concern',
  'hash-mismatch',
  'unmet-obligation',
];

/** Gives its path. An earlier record is never replaced, as people add to them. */
export function writeRecord(workspace: Workspace, draft: Draft, result: GateResult): string {
  const text = recordText(result, workspace.today);
  const stem = childOf(
    workspace.settings.paths.releases,
    `assay-gate-${asName(result.id)}-${workspace.today}`,
  );
  const pathOf = (number: number): string => (number === 1 ? `${stem}.md` : `${stem}-${number}.md`);
  let number = 1;
  while (draft.exists(pathOf(number))) number++;
  if (number > 1 && draft.read(pathOf(number - 1))?.text.replaceAll('\r\n', '\n') === text)
    return pathOf(number - 1);
  draft.create(pathOf(number), text);
  return pathOf(number);
}

function recordText(gate: GateResult, today: string): string {
  const { id, title, result, evidence, gaps, packs, undecided_controls: undecided } = gate;
  const checklist = [...groupBy(evidence, (link) => [link.work_item])].flatMap(([work, links]) => [
    `### ${escapeMarkdown(work)}`,
    links.map(checklistLine).join('\n'),
  ]);
  const source = packs.length > 0 ? ` Evidence from ${escapeMarkdown(listOf(packs, 'and'))}.` : '';
  const unapplied = undecided.map(
    (control) => `- ${escapeMarkdown(`${control.id}. Applies when: ${control.applies_when ?? ''}`)}`,
  );
  const blocks = [
    `# Assay Gate — ${escapeMarkdown(`${id} ${title}`)}`,
    '## Evidence checklist',
    ...checklist,
    ...(unapplied.length > 0 ? ['### Controls not applied', unapplied.join('\n')] : []),
    '## Gaps',
    gaps.length > 0 ? renderTable(['Gap', 'Severity', 'Action needed', 'Owner'], gaps.map(gapRow)) : 'None.',
    '## Decision',
    `**Result:** ${result}`,
    `**Rationale:** Judged by its weakest link: ${summaryOf(gate)}${source}`,
    `**Next steps:** ${result === 'pass' ? 'Release it, and mark it released.' : 'Close the gaps, and run the gate again.'}`,
  ];
  const frontMatter = renderFrontMatter({
    product_spark: id,
    date: new DateValue(today),
    result,
    score: gate.score,
  });
  return `${frontMatter}\n${blocks.join('\n\n')}\n`;
}

function checklistLine({ type, control, waiver, score, met, state, path }: EvidenceResult): string {
  const name = control ? `${type} (${control})` : type;
  const details = [waiver === undefined && `score ${score}`, state, path].filter(Boolean).join('; ');
  return `- [${met ? 'x' : ' '}] ${escapeMarkdown(`${name}: ${details}`)}`;
}

function gapRow({ work_item: work, code, problem, remedy, command }: GapResult): string[] {
  return [
    escapeMarkdown(problem.includes(work) ? problem : `${work}: ${problem}`),
    CRITICAL.includes(code) ? 'critical' : 'significant',
    escapeMarkdown(command ? `${remedy}: ${command}` : remedy),
    '',
  ];
}
