type Node = object | string;
type Edges<T> = (node: T) => readonly T[];

/**
 * One shortest cycle through the first node of each knot of the graph, in linear time. Nothing here
 * recurses, as the graph libraries do, so a chain of any length is safe.
 */
export function findCycles<T extends Node>(nodes: readonly T[], edgesOf: Edges<T>): T[][] {
  const knots = strongComponents(nodes, edgesOf);
  const searched = new Set<T | undefined>();
  return nodes.flatMap((node) => {
    const knot = knots.get(node);
    if (searched.has(knot)) return [];
    searched.add(knot);
    if (!edgesOf(node).some((to) => knots.get(to) === knot)) return [];
    const cycle = shortestCycle(node, (from) => edgesOf(from).filter((to) => knots.get(to) === knot));
    return cycle ? [cycle] : [];
  });
}

/** Maps each node to the root of its strongly connected component, by Gabow's path-based search. */
function strongComponents<T extends Node>(nodes: readonly T[], edgesOf: Edges<T>): Map<T, T> {
  const roots = new Map<T, T>();
  const depths = new Map<T, number>();
  const unassigned: T[] = [];
  const boundaries: number[] = [];
  const path: { node: T; edges: Iterator<T, undefined> }[] = [];
  const enter = (node: T): void => {
    depths.set(node, unassigned.length);
    boundaries.push(unassigned.length);
    unassigned.push(node);
    path.push({ node, edges: edgesOf(node).values() });
  };
  for (const start of nodes) {
    if (!depths.has(start)) enter(start);
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const next = step.edges.next().value;
      const depth = next === undefined ? undefined : depths.get(next);
      if (next === undefined) {
        path.pop();
        if (boundaries.at(-1) !== depths.get(step.node)) continue;
        for (const member of unassigned.splice(boundaries.pop() ?? 0)) roots.set(member, step.node);
      } else if (depth === undefined) enter(next);
      else if (!roots.has(next)) while ((boundaries.at(-1) ?? 0) > depth) boundaries.pop();
    }
  }
  return roots;
}

function shortestCycle<T extends Node>(start: T, edgesOf: Edges<T>): T[] | undefined {
  const cameFrom = new Map<T, T | undefined>([[start, undefined]]);
  for (const node of cameFrom.keys()) {
    for (const next of edgesOf(node)) {
      if (next === start) {
        const cycle: T[] = [];
        for (let back: T | undefined = node; back !== undefined; back = cameFrom.get(back)) cycle.push(back);
        return cycle.reverse();
      }
      if (!cameFrom.has(next)) cameFrom.set(next, node);
    }
  }
  return undefined;
}
