import { count, excerpt, listOf } from '../../text/wording';
import { groupBy } from '../../workspace/group-by';
import { inColumns } from '../overview/columns';
import type { Style } from '../style';
import type { EvidenceResult, GapResult, GateResult } from './result';

export function describeGate(result: GateResult, style: Style): string {
  const { id, title, evidence, gaps, undecided_controls: undecided } = result;
  const verdict = result.result === 'pass' ? style.green('passes') : style.red('fails');
  const name = excerpt(title ? `${id} (${title})` : id, 120);
  const namesWork = evidence.some(({ work_item: work }) => work !== id);
  const unapplied = `Not applied, as no spec or review says that they bind this work: ${listOf(
    undecided.map((control) => excerpt(control.id)),
    'and',
  )}.`;
  return [
    `${style.bold(name)} ${verdict} the Assay Gate: ${summaryOf(result)}`,
    inColumns(evidence.map((link) => evidenceRow(link, namesWork, style)))
      .map((line) => `  ${line}`)
      .join('\n'),
    ...gapLines(gaps, id, style),
    ...result.uncounted_refutations.map(({ work_item: work, type, path }) =>
      style.yellow(
        `The latest ${excerpt(type ?? path, 200)} evidence refutes ${excerpt(work)}. It counts once assay_gate in forge/forge.config.yaml lists its type.`,
      ),
    ),
    undecided.length > 0 ? style.dim(unapplied) : '',
  ]
    .filter(Boolean)
    .join('\n\n');
}

export function summaryOf({ score, threshold, gaps }: GateResult): string {
  return `score ${score} (needs ${threshold}), ${gaps.length === 0 ? 'no gaps' : count(gaps.length, 'gap')}.`;
}

function evidenceRow(link: EvidenceResult, namesWork: boolean, style: Style): string[] {
  return [
    link.met ? style.green('✓') : style.red('✗'),
    namesWork ? excerpt(link.work_item) : '',
    excerpt(link.control ? `${link.control}: ${link.type}` : link.type),
    link.waiver === undefined ? String(link.score) : '',
    style.dim(excerpt(link.state)),
  ];
}

/** Gaps that one command closes stand together. */
function gapLines(gaps: readonly GapResult[], subject: string, style: Style): string[] {
  const byStep = groupBy(gaps, (gap) => [gap.command ?? gap.message]);
  return [...byStep.values()].map((alike, index) => {
    const number = `${index + 1}.`;
    const indent = ' '.repeat(number.length + 1);
    const problems = alike.map(({ work_item: work, problem, code }) => {
      const lead = work === subject || problem.includes(work) ? '' : `${excerpt(work)}: `;
      return `${lead}${problem} ${style.dim(`[${code}]`)}`;
    });
    const { remedy = '', command } = alike[0] ?? {};
    const closing = command ? `${remedy}: ${style.cyan(command)}` : `${remedy}.`;
    return `${number} ${[...problems, closing].join(`\n${indent}`)}`;
  });
}
