import type { DiagramNode } from '../../artifacts/diagram/diagram';
import { redactSecrets } from '../../text/secrets';
import { lineOf, type Located } from '../../text/text-file';

/** In the order that work flows. */
export const STAGES = [
  'request',
  'spec',
  'work',
  'child',
  'session',
  'decision',
  'commit',
  'pack',
  'evidence',
  'gate',
] as const;

export type Stage = (typeof STAGES)[number];

export interface TraceNode {
  /** `kind:id`, by which edges name it. */
  readonly key: string;
  readonly kind: Stage;
  /** A commit's is its whole hash. */
  readonly id: string;
  readonly title: string;
  readonly status?: string;
  /** Who or when. */
  readonly detail?: string;
  readonly file?: string;
  readonly line?: number;
}

export interface TraceEdge {
  readonly from: string;
  readonly to: string;
}

/** The one model behind the text, the JSON, the editor's graph and the export. */
export interface Trace {
  readonly id: string;
  readonly title: string;
  readonly nodes: readonly TraceNode[];
  readonly edges: readonly TraceEdge[];
  /** How many of each kind there are, which may be more than `nodes` holds. */
  readonly totals: Readonly<Record<Stage, number>>;
  readonly gate?: {
    readonly result: 'pass' | 'fail';
    readonly score: number;
    readonly gaps: readonly { readonly work_item: string; readonly code: string; readonly message: string }[];
    readonly total_gaps: number;
  };
}

/** What there is of one kind. A node is made only for what is shown. */
export interface Found {
  readonly total: number;
  readonly nodes: readonly TraceNode[];
}

export function nodeOf(
  kind: Stage,
  rest: Omit<TraceNode, 'key' | 'kind'>,
  at?: Located,
  unique = rest.id,
): TraceNode {
  // A title may quote a command line, and a trace is made to be passed on.
  const title = redactSecrets(rest.title);
  return {
    key: `${kind}:${unique}`,
    kind,
    ...rest,
    title,
    ...(at && { file: at.file.path, line: lineOf(at) }),
  };
}

export function shortId({ kind, id }: TraceNode): string {
  return kind === 'commit' ? id.slice(0, 7) : id;
}

/** Only proof and trouble get a colour: that work is done says nothing until the gate agrees. */
export function toneOf({ status = '' }: TraceNode): DiagramNode['tone'] {
  if (['proven', 'supports'].includes(status)) return 'good';
  if (['stale', 'expired', 'weakens', 'unverified'].includes(status)) return 'warning';
  return ['unproven', 'refutes', 'damaged', 'blocked'].includes(status) ? 'bad' : undefined;
}

/** Says whose gap it is, where that is an item below `id` and the message does not. */
export function gapText(id: string, { work_item, message }: { work_item: string; message: string }): string {
  return work_item === id || message.includes(work_item) ? message : `${work_item}: ${message}`;
}
