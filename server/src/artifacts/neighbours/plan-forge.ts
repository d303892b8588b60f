import { nameOf } from '../../host/repo-path';
import { labelledValues } from '../../text/labelled';
import type { Block, Markdown } from '../../text/markdown';
import { plainText } from '../../text/markdown-syntax';
import type { Located, Span } from '../../text/text-file';
import { readStatus } from '../plan/status-words';
import { isFinished, type WorkStatus } from '../plan/work-entry';
import type { Reader } from '../reader';
import type { Reference } from '../references';
import { declare, type NeighbourClass, qualified, slugOf } from './neighbour';

const NUMBER = String.raw`\d+(?:\.\d+)*[A-Z]?`;
const SLICE = new RegExp(String.raw`^(?:✅ *)?Slice +(${NUMBER}) *[:\p{Pd}]`, 'iu');
const DEPENDS_TAG = /\[(?:depends(?: on)?|dep|needs):([^[\]]*)\]/gi;
const TAG =
  /\[(?:P|parallel(?:-safe)?|sequential|competitive|(?:depends(?: on)?|dep|needs|scope):[^[\]]*)\]/gi;
/** The list that a value opens with. What follows it is a remark, whose numbers are no slices. */
const SLICE_LIST = new RegExp(String.raw`^(?:[\s,+&*]|and\b|slices?[ -]|${NUMBER}\b)*`, 'i');

interface Slice {
  readonly id: string;
  readonly heading: Block;
  readonly title: string;
  readonly dependsOn: readonly Reference[];
}

export const planForge: NeighbourClass = {
  name: 'plan-forge-plan',
  keeper: { tool: 'plan-forge', recognises: ({ text }) => /^#{2,4} +(?:✅ *)?Slice +\d/im.test(text) },
  homes: () => [{ path: 'docs/plans', pattern: /(?:^|\/)Phase-[^/]+-PLAN\.md$/ }],
  holdsPlan: true,
  read,
};

function read(reader: Reader): void {
  const { file, markdown } = reader;
  const plan = slugOf(nameOf(file.path).replace(/-PLAN\.md$/, ''));
  const slices = slicesOf(markdown, plan);
  const status = planStatus(markdown, slices[0]?.heading.span.start ?? file.text.length);
  const at = markdown.headings[0] ?? file.top;
  declare(reader, 'plan-forge', { id: plan, at, title: markdown.title, kind: 'ingot', status });

  const isInFileOrder = slices.every(({ dependsOn }) => dependsOn.length === 0);
  const inherited =
    isFinished(status) || ['backlog', 'banked', 'rejected'].includes(status) ? status : 'planned';
  for (const [index, { id, heading, title, dependsOn }] of slices.entries()) {
    const previous = isInFileOrder ? slices[index - 1] : undefined;
    declare(
      reader,
      'plan-forge',
      {
        id,
        at: heading,
        title,
        dependsOn,
        kind: 'spark',
        status: heading.markdown.includes('✅') ? 'done' : inherited,
      },
      {
        parent: { target: plan, at: heading },
        ...(previous && { dependsOn: [{ target: previous.id, at: heading }] }),
      },
    );
  }
}

function planStatus(markdown: Markdown, end: number): WorkStatus {
  const written =
    markdown.frontMatter?.root.get('status').text ??
    labelledValues(markdown, { start: markdown.bodyStart, end }).get('status')?.text;
  // "✅ Hardened" says that the plan is ready, and not that the work is done.
  return /^\P{L}*hardened/iu.test(written ?? '') ? 'planned' : (readStatus(written) ?? 'planned');
}

function slicesOf(markdown: Markdown, plan: string): Slice[] {
  const { file, headings } = markdown;
  const slices = new Map<string, Slice>();
  for (const [index, heading] of headings.entries()) {
    const text = plainText(heading.markdown);
    const [lead, number] = SLICE.exec(text) ?? [];
    if (lead === undefined || number === undefined || heading.level < 2 || heading.level > 4) continue;
    const id = qualified(plan, number);
    if (slices.has(id)) continue;
    const body: Span = { start: heading.span.end, end: headings[index + 1]?.span.start ?? file.text.length };
    const tags = Array.from(
      file.slice(heading.span).matchAll(DEPENDS_TAG),
      ({ 0: tag, 1: list = '', index: offset }) => {
        const end = heading.span.start + offset + tag.length - 1;
        return file.at(end - list.length, end);
      },
    );
    const lists = [tags, labelledValues(markdown, body).get('depends on') ?? []].flat();
    const title = text.slice(lead.length).replace(TAG, '').replace(/✅.*/u, '').trim();
    slices.set(id, { id, heading, title, dependsOn: lists.flatMap((list) => slicesIn(list, plan)) });
  }
  return [...slices.values()];
}

function slicesIn({ file, span }: Located, plan: string): Reference[] {
  const list = SLICE_LIST.exec(file.slice(span))?.[0] ?? '';
  return Array.from(list.matchAll(new RegExp(NUMBER, 'gi')), ({ 0: number, index }) => ({
    target: qualified(plan, number),
    at: file.at(span.start + index, span.start + index + number.length),
  }));
}
