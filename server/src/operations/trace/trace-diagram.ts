import type { DiagramIr, DiagramNode } from '../../artifacts/diagram/diagram';
import { count, excerpt } from '../../text/wording';
import { shortId, type Stage, STAGES, toneOf, type Trace, type TraceNode } from './model';

const NAMES: Readonly<Record<Stage, string>> = {
  request: 'Request',
  spec: 'Spec',
  work: 'Work item',
  child: 'Sub-item',
  session: 'Session',
  decision: 'Decision',
  commit: 'Commit',
  pack: 'Evidence pack',
  evidence: 'Result',
  gate: 'Assay Gate',
};

/** What the limit left out of each kind becomes one node that counts it. */
export function traceDiagram({ id, title, nodes, edges, totals }: Trace): DiagramIr {
  const work = `work:${id}`;
  const ir = { title: title ? `${id}: ${title}` : id, nodes: [] as DiagramNode[], edges: [...edges] };
  for (const stage of STAGES) {
    const shown = nodes.filter(({ kind }) => kind === stage);
    ir.nodes.push(...shown.map(diagramNode));
    if (totals[stage] === shown.length) continue;
    const more = `more:${stage}`;
    const label = count(totals[stage] - shown.length, `more ${NAMES[stage].toLowerCase()}`);
    ir.nodes.push({ id: more, label, tone: 'muted' });
    ir.edges.push(stage === 'request' ? { from: more, to: work } : { from: work, to: more });
  }
  // Edges in the order of their ends keep each kind together in the picture.
  const order = new Map(ir.nodes.map((node, index) => [node.id, index]));
  const edgesInOrder = ir.edges.toSorted((a, b) => (order.get(a.to) ?? 0) - (order.get(b.to) ?? 0));
  return { ...ir, edges: edgesInOrder.map(({ from, to }) => ({ from, to })) };
}

function diagramNode(node: TraceNode): DiagramNode {
  const { key, kind, id, title, status } = node;
  const isNamedById = ['work', 'child', 'evidence'].includes(kind);
  const name = isNamedById
    ? id
    : ['spec', 'commit'].includes(kind)
      ? `${NAMES[kind]} ${shortId(node)}`
      : NAMES[kind];
  return {
    id: key,
    caption: [name, status ?? []].flat().join(' · '),
    label: excerpt(title, 120) || id,
    tone: kind === 'work' ? 'accent' : toneOf(node),
  };
}
