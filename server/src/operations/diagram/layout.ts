import { type EdgeLabel, Graph, type GraphLabel, layout, type NodeLabel, type Point } from '@dagrejs/dagre';
import type { DiagramIr, DiagramNode } from '../../artifacts/diagram/diagram';
import { refusal } from '../../host/errors';
import { groupBy } from '../../workspace/group-by';
import { type Label, wrap } from './label';

export const FONT = { title: 16, label: 13, small: 11 } as const;
export const LINE_HEIGHT = { label: 17, small: 15 } as const;
/** How far an edge from a node to itself rises above it. */
export const LOOP_HEIGHT = 24;

/** Past these nobody can read the picture, and laying it out takes minutes. */
const MOST = { nodes: 200, edges: 400 } as const;
const TEXT_WIDTH = 190;
const PADDING = { x: 14, y: 10 } as const;

/** `x` and `y` are its centre. */
export interface Box extends Point {
  readonly node: DiagramNode;
  readonly width: number;
  readonly height: number;
  readonly caption: Label;
  readonly label: Label;
  /** The labels of its edges to itself, if it has any. */
  readonly loop?: Label;
}

export interface Arrow {
  readonly from: Box;
  readonly to: Box;
  /** The points between the two boxes. */
  readonly via: readonly Point[];
  readonly label: Label & Point;
}

export interface Layout {
  readonly width: number;
  readonly height: number;
  readonly boxes: readonly Box[];
  readonly arrows: readonly Arrow[];
}

export function layOut({ nodes, edges = [], direction }: DiagramIr): Layout {
  if (nodes.length > MOST.nodes || edges.length > MOST.edges) {
    const message = `This diagram has ${nodes.length} nodes and ${edges.length} edges, and at most ${MOST.nodes} and ${MOST.edges} are drawn. Split it into several.`;
    throw refusal('diagram-too-large', message);
  }
  if (nodes.length === 0) return { width: 0, height: 0, boxes: [], arrows: [] };
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>({ multigraph: true });
  graph.setGraph({ rankdir: direction === 'down' ? 'TB' : 'LR', nodesep: 14, edgesep: 14, ranksep: 56 });
  // Prefixed, as the library keeps nodes in plain objects, where an id such as `constructor` is taken.
  const nameOf = (id: string): string => `node ${id}`;
  const loops = groupBy(edges, ({ from, to }) => (from === to ? [from] : []));

  const sized = nodes.map((node) => {
    const box = measure(
      node,
      loops.get(node.id)?.flatMap(({ label }) => label ?? []),
    );
    const room = box.loop ? 2 * (LOOP_HEIGHT + box.loop.lines.length * LINE_HEIGHT.small) : 0;
    const place: NodeLabel = { width: box.width, height: box.height + room };
    graph.setNode(nameOf(node.id), place);
    return { box, place };
  });
  const routed = edges
    .filter(({ from, to }) => from !== to)
    .map(({ from, to, label: text = '' }, index) => {
      const label = wrap(text, FONT.small, 130, 3);
      const size = { width: label.width && label.width + 8, height: label.lines.length * LINE_HEIGHT.small };
      const route: EdgeLabel = { ...size, labelpos: 'c' };
      graph.setEdge(nameOf(from), nameOf(to), route, String(index));
      return { from, to, label, route };
    });
  layout(graph);

  const boxes = new Map(sized.map(({ box, place: { x = 0, y = 0 } }) => [box.node.id, { ...box, x, y }]));
  const arrows = routed.flatMap(({ label, route: { points = [], x = 0, y = 0 }, ...ends }) => {
    const [from, to] = [boxes.get(ends.from), boxes.get(ends.to)];
    return from && to ? { from, to, via: points.slice(1, -1), label: { ...label, x, y } } : [];
  });
  const { width = 0, height = 0 } = graph.graph();
  return { width, height, boxes: [...boxes.values()], arrows };
}

function measure(node: DiagramNode, loops: readonly string[] | undefined): Omit<Box, 'x' | 'y'> {
  const caption = wrap(node.caption ?? '', FONT.small, TEXT_WIDTH, 1);
  const label = wrap(node.label ?? node.id, FONT.label, TEXT_WIDTH, 4);
  const loop = loops && wrap(loops.join(', '), FONT.small, TEXT_WIDTH, 2);
  const text = caption.lines.length * LINE_HEIGHT.small + Math.max(1, label.lines.length) * LINE_HEIGHT.label;
  const widest = Math.max(60, caption.width, label.width, loop?.width ?? 0);
  // Cards look tidier in columns of one width.
  const width = (node.caption ? Math.max(TEXT_WIDTH, widest) : widest) + 2 * PADDING.x;
  return { node, caption, label, loop, width, height: text + 2 * PADDING.y };
}
