import { count, excerpt } from '../../text/wording';
import { defineQuery } from '../operation';
import { inColumns } from '../overview/columns';
import type { Style } from '../style';
import { buildTrace } from './build-trace';
import { gapText, shortId, type Stage, toneOf, type Trace, type TraceNode } from './model';
import { traceInput, traceQuestions } from './trace-input';

const HEADINGS: readonly (readonly [Stage, string])[] = [
  ['request', 'Requests'],
  ['spec', 'Spec'],
  ['child', 'Sub-items'],
  ['session', 'Sessions'],
  ['decision', 'Decisions'],
  ['commit', 'Commits'],
  ['pack', 'Packs'],
  ['evidence', 'Evidence'],
];
const COLOURS = { good: 'green', warning: 'yellow', bad: 'red', accent: 'cyan', muted: 'dim' } as const;
const INDENT = 11;

export const trace = defineQuery({
  input: traceInput,
  positional: ['id'],
  placeholders: { limit: 'N' },
  questions: traceQuestions,
  run: (input, context) => buildTrace(context.workspace, input, context),
  describe(result, { style }) {
    const block = (heading: string, lines: readonly string[]): string[] =>
      (lines.length > 0 ? lines : [style.dim('none')]).map(
        (line, index) => style.bold((index === 0 ? heading : '').padEnd(INDENT)) + line,
      );
    return [
      style.bold(linesOf(result, 'work', style).join('')),
      '',
      ...HEADINGS.filter(([stage]) => stage !== 'child' || result.totals.child > 0).flatMap(
        ([stage, heading]) => block(heading, linesOf(result, stage, style)),
      ),
      ...block('Gate', gateLines(result, style)),
    ].join('\n');
  },
});

function linesOf({ nodes, totals }: Trace, stage: Stage, style: Style): string[] {
  const rows = nodes
    .filter(({ kind }) => kind === stage)
    .map((node) => {
      const aside = node.detail ?? (stage === 'spec' || stage === 'work' ? node.file : undefined);
      const title = node.title === node.id ? '' : excerpt(node.title, 72);
      const notes = aside ? style.dim(excerpt(aside, 200)) : '';
      // The title is the cell that may overflow its column, so it comes last where there are many rows.
      return [
        excerpt(shortId(node)),
        statusOf(node, style),
        ...(node.detail ? [notes, title] : [title, notes]),
      ];
    });
  const more = totals[stage] - rows.length;
  return [
    ...inColumns(rows),
    ...(more > 0 ? [style.dim(`and ${more} more (--limit ${totals[stage]} shows all)`)] : []),
  ];
}

function gateLines({ id, nodes, gate }: Trace, style: Style): string[] {
  const node = nodes.find(({ kind }) => kind === 'gate');
  if (!node || !gate) return [];
  const more = gate.total_gaps - gate.gaps.length;
  return [
    `${statusOf(node, style)}  ${node.title}`,
    ...gate.gaps.map((gap) => `- ${gapText(id, gap)}`),
    ...(more > 0 ? [style.dim(`and ${count(more, 'more gap')} (versona gate shows all)`)] : []),
  ];
}

function statusOf(node: TraceNode, style: Style): string {
  return node.status ? style[COLOURS[toneOf(node) ?? 'accent']](excerpt(node.status)) : '';
}
