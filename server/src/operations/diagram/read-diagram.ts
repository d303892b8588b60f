import { type DiagramIr, diagramSchema } from '../../artifacts/diagram/diagram';
import { refusal } from '../../host/errors';
import type { Field } from '../../text/field';
import { parseJson } from '../../text/json';
import { nearest } from '../../text/nearest';
import { lineOf, type Located, type TextFile } from '../../text/text-file';
import { excerpt } from '../../text/wording';

const SHAPE = '{"title", "nodes": [{"id", "label"}], "edges": [{"from", "to", "label"}]}';

/** Refuses what cannot be drawn faithfully, and says on which line. */
export function readDiagram(file: TextFile): { ir: DiagramIr; data: Field } {
  const { root: data } = parseJson(file, ({ code, at, message }) => {
    throw faultAt(at, code, message);
  });
  const parsed = diagramSchema().safeParse(data.value);
  if (!parsed.success) {
    const path = parsed.error.issues[0]?.path.filter((key) => typeof key !== 'symbol') ?? [];
    const name = path
      .map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`))
      .join('')
      .slice(1);
    const at = path.reduce((field, key) => field.get(key), data);
    const what = name ? `${name} is missing or of another type` : 'This is not an object';
    throw faultAt(at, 'unsupported-diagram', `${what}. Versona draws IR of the form ${SHAPE}.`);
  }
  assertJoined(parsed.data, data);
  return { ir: parsed.data, data };
}

function assertJoined({ nodes, edges = [] }: DiagramIr, data: Field): void {
  const ids = new Set<string>();
  for (const [index, { id }] of nodes.entries()) {
    if (ids.has(id)) {
      const message = `Two nodes have the id "${excerpt(id)}". Give each its own.`;
      throw faultAt(data.get('nodes').get(index).get('id'), 'duplicate-node', message);
    }
    ids.add(id);
  }
  for (const [index, edge] of edges.entries()) {
    const end = (['from', 'to'] as const).find((key) => !ids.has(edge[key]));
    if (end === undefined) continue;
    const guess = nearest(edge[end], [...ids]);
    const advice = guess ? `Did you mean "${excerpt(guess)}"?` : 'Add it to nodes, or remove the edge.';
    const message = `No node has the id "${excerpt(edge[end])}". ${advice}`;
    throw faultAt(data.get('edges').get(index).get(end), 'unknown-node', message);
  }
}

function faultAt(at: Located, code: string, message: string): Error {
  return refusal(code, `${at.file.path}:${lineOf(at)}: ${message}`);
}
