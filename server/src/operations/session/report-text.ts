import { RECOMMENDATIONS } from '../../artifacts/session/handoff';
import type { Control } from '../../artifacts/standards/registry';
import { parentOf } from '../../host/repo-path';
import { renderTable } from '../../text/edit-table';
import { escapeMarkdown } from '../../text/markdown-syntax';
import type { Session } from '../../workspace/sessions';
import { waiverInForce } from '../../workspace/standards';
import { ancestorsOf, type WorkItem } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';
import { blocks, bullets, linkFrom, section, workLink } from './markdown-parts';
import { plannedWork } from './session-work';

interface ReportOutline {
  readonly session: Session;
  readonly discipline: string;
  readonly phase: string;
  readonly depth: string;
  readonly controls: readonly Control[];
  readonly concerns: readonly { readonly concern?: string; readonly severity?: string }[];
  readonly recommendation?: string;
}

const VERDICT_ADVICE =
  '<!-- Keep one. Proceed: minor concerns only. With conditions: significant ones. Rework: a critical one, or several significant. Bank: pause the work. -->';

/** A §5 report. Titles stay out of its header, where an id in one would count as reviewed. */
export function reportText(workspace: Workspace, path: string, report: ReportOutline): string {
  const { session, concerns, recommendation } = report;
  const folder = parentOf(path);
  const work = plannedWork(workspace, session.workItems);
  const rows = concerns.map(({ concern = '', severity = '' }, index) => [
    String(index + 1),
    escapeMarkdown(concern),
    severity,
    '',
  ]);
  return blocks(
    `# ${escapeMarkdown(report.discipline)} Versona review`,
    `**Work item:** ${session.workItems.map(escapeMarkdown).join(', ') || 'none'}`,
    `**Phase:** ${report.phase}`,
    `**Review depth:** ${report.depth}`,
    bullets(work.map((item) => withList(workLink(folder, item), item.acceptance.map(escapeMarkdown)))),
    section('Standards traceability', traceability(workspace, folder, report.controls, work)),
    '## Concerns',
    recommendation ? '' : '<!-- One row for each. Severity is critical, significant or minor. -->',
    renderTable(['#', 'Concern', 'Severity', 'Recommendation'], rows.length > 0 ? rows : [['', '', '', '']]),
    '## Evidence requests',
    '<!-- List what would settle each concern. -->',
    '## Recommendation',
    ...(recommendation ? [recommendation] : [RECOMMENDATIONS.join(' / '), VERDICT_ADVICE]),
  );
}

function traceability(
  workspace: Workspace,
  folder: string,
  controls: readonly Control[],
  work: readonly WorkItem[],
): string {
  if (controls.length === 0) return '';
  const ids = work.flatMap((item) => [item, ...ancestorsOf(workspace, item)]).map(({ id }) => id);
  const waivers = controls.flatMap(({ id }) => {
    const waiver = waiverInForce(workspace, id, ids);
    return waiver
      ? `${escapeMarkdown(id)} is ${linkFrom(folder, 'waived', waiver.at.file.path)} already`
      : [];
  });
  const obligations = controls.flatMap(({ id, evidenceObligations }) =>
    evidenceObligations.map((obligation) => escapeMarkdown(`${obligation} (${id})`)),
  );
  return bullets([
    withList('**standards_considered:**', controls.map(describeControl)),
    '**standards_applied:** <!-- Those that governed this review. The lower layer number wins. -->',
    '**conflicts_detected:** <!-- Advice that gave way to a stronger control. -->',
    withList('**waivers_required:**', waivers),
    withList('**evidence_obligations:**', obligations),
  ]);
}

function describeControl({ id, layer, title, appliesWhen }: Control): string {
  const strength = layer === undefined ? '' : ` (L${layer})`;
  return escapeMarkdown(`${id}${strength} ${title}${appliesWhen ? `. Applies when: ${appliesWhen}` : ''}`);
}

function withList(lead: string, items: readonly string[]): string {
  return items.length > 0 ? `${lead}\n${bullets(items)}` : lead;
}
