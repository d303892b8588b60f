import { type Diagram, diagrams } from '../../artifacts/diagram/diagram';
import { nearest } from '../../text/nearest';
import { excerpt } from '../../text/wording';
import { changeTo } from '../change-to';
import { type Fault, on, type Rule } from '../rule';

export const brokenDiagram: Rule = {
  code: 'broken-diagram',
  severity: 'warning',
  explanation: `
An edge of a diagram names a node that is not there, or two nodes share an id. Correct the id, or add the node. Only
diagrams made of \`nodes\` with an \`id\` and \`edges\` with \`from\` and \`to\` are checked: a team may have a format of its own.`,
  checks: [on(diagrams, check)],
};

function check({ data }: Diagram): Fault[] {
  const faults: Fault[] = [];
  const ids = new Set<string>();
  for (const node of data.get('nodes').items) {
    const at = node.get('id');
    const id = at.text ?? '';
    if (ids.has(id))
      faults.push({ at, message: `Another node has the id "${excerpt(id)}". Give this one its own.` });
    ids.add(id);
  }
  for (const at of data.get('edges').items.flatMap((edge) => [edge.get('from'), edge.get('to')])) {
    const id = at.text ?? '';
    if (ids.has(id)) continue;
    const guess = nearest(id, ids, Math.min(2, id.length - 1));
    const advice = guess ? `Did you mean ${excerpt(guess)}?` : 'Correct the id, or add the node.';
    faults.push({
      at,
      message: `No node has the id "${excerpt(id)}". ${advice}`,
      fixes: () => changeTo(at, guess),
    });
  }
  return faults;
}
