import { type EdgeLabel, Graph, type GraphLabel, layout, type NodeLabel, type Point } from '@dagrejs/dagre';
import type { DiagramIr, DiagramNode } from '../../artifacts/diagram/diagram';
import { refusal } from '../../host/errors';
import { groupBy } from '../../workspace/group-by';
import { type Label, wrap } from './label';

export const FONT = { title: 16, label: 13, small: 11 } as const;
export const LINE_HEIGHT = { label: 17, small: 15 } as const;
/** How far an edge from a node to itself stands out from it. */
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
  const isDownward = direction === 'down';
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>({ multigraph: true });
  graph.setGraph({
    rankdir: isDownward ? 'TB' : 'LR',
    nodesep: 14,
    edgesep: 14,
    ranksep: isDownward ? 56 : 72,
  });
  // Prefixed, as the library keeps nodes in plain objects, where an id such as `constructor` is taken.
  const nameOf = (id: string): string => `node ${id}`;
  const loops = groupBy(edges, ({ from, to }) => (from === to ? [from] : []));

  // Nodes with captions are cards, which look tidier in columns of one width.
  const leastWidth = nodes.some(({ caption }) => caption) ? TEXT_WIDTH : 60;
  const sized = nodes.map((node) => {
    const box = measure(
      node,
      leastWidth,
      loops.get(node.id)?.flatMap(({ label }) => label ?? []),
    );
    const place: NodeLabel = withRoomForLoop(box, isDownward);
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

  const { width = 0, height = 0 } = graph.graph();
  // Where no crossing decides, the library puts the last node first. In a mirror they stand in the file's order.
  const mirrored = ({ x = 0, y = 0 }: Partial<Point>): Point =>
    isDownward ? { x: width - x, y } : { x, y: height - y };
  const boxes = new Map(sized.map(({ box, place }) => [box.node.id, { ...box, ...mirrored(place) }]));
  const arrows = routed.flatMap(({ label, route, ...ends }) => {
    const [from, to] = [boxes.get(ends.from), boxes.get(ends.to)];
    const via = route.points?.slice(1, -1).map(mirrored) ?? [];
    return from && to ? { from, to, via, label: { ...label, ...mirrored(route) } } : [];
  });
  return { width, height, boxes: [...boxes.values()], arrows };
}

/** A loop lies on a side that other arrows do not use. The box stays in the middle of its room. */
function withRoomForLoop({ width, height, loop }: Omit<Box, 'x' | 'y'>, isDownward: boolean): NodeLabel {
  if (!loop) return { width, height };
  return isDownward
    ? { width: width + 2 * (LOOP_HEIGHT + loop.width + 4), height }
    : { width, height: height + 2 * (LOOP_HEIGHT + loop.lines.length * LINE_HEIGHT.small) };
}

function measure(
  node: DiagramNode,
  leastWidth: number,
  loops: readonly string[] | undefined,
): Omit<Box, 'x' | 'y'> {
  const caption = wrap(node.caption ?? '', FONT.small, TEXT_WIDTH, 1);
  const label = wrap(node.label ?? node.id, FONT.label, TEXT_WIDTH, 4);
  const loop = loops && wrap(loops.join(', '), FONT.small, TEXT_WIDTH, 2);
  const text = caption.lines.length * LINE_HEIGHT.small + Math.max(1, label.lines.length) * LINE_HEIGHT.label;
  const width = Math.max(leastWidth, caption.width, label.width, loop?.width ?? 0) + 2 * PADDING.x;
  return { node, caption, label, loop, width, height: text + 2 * PADDING.y };
}
