import { parentOf } from '../../host/repo-path';
import type { Field } from '../../text/field';
import { parseJson } from '../../text/json';
import type { WorkStatus } from '../plan/work-entry';
import type { Reader } from '../reader';
import { declare, hasKeys, type Item, type NeighbourClass, qualified, slugOf, statusOf } from './neighbour';

const FOLDER = 'docs/tracers';
const STATUSES: Readonly<Record<string, WorkStatus>> = { planning: 'planned' };

export const tracerDev: NeighbourClass = {
  name: 'tracer-dev-state',
  keeper: { tool: 'tracer-dev', recognises: (file) => hasKeys(file, 'feature', 'tracers') },
  homes: () => [{ path: FOLDER, pattern: /(?:^|\/)state\.json$/ }],
  holdsPlan: true,
  read(reader) {
    const { root } = parseJson(reader.file, reader.report);
    const at = root.get('feature');
    const plan = slugOf(parentOf(reader.file.path).slice(FOLDER.length + 1) || (at.text ?? ''));
    if (plan === '') return;
    const status = statusOf(root.get('status').text, STATUSES);
    declare(reader, 'tracer-dev', { id: plan, at, isLabel: true, title: at.text, kind: 'ingot', status });
    readTracers(reader, plan, root.get('tracers').items);
  },
};

/** Order is the only dependency: each tracer and each task waits for the one before it. */
function readTracers(reader: Reader, plan: string, tracers: readonly Field[]): void {
  const add = (item: Item, parent: string, previous: string | undefined): string => {
    const { at } = item;
    const dependsOn = previous === undefined ? [] : [{ target: previous, at }];
    declare(reader, 'tracer-dev', item, { parent: { target: parent, at }, dependsOn });
    return item.id;
  };
  let lastTracer: string | undefined;
  for (const tracer of tracers) {
    const at = tracer.get('id');
    if (at.text === undefined) continue;
    const id = qualified(plan, at.text);
    const status = statusOf(tracer.get('status').text, STATUSES);
    const acceptance = tracer.get('proves').texts;
    let last = lastTracer;
    lastTracer = add(
      { id, at, title: tracer.get('name').text, kind: 'ingot', status, acceptance },
      plan,
      last,
    );
    for (const task of tracer.get('tasks').items) {
      const item = taskOf(plan, task);
      if (item) last = add(item, id, last);
    }
  }
}

function taskOf(plan: string, task: Field): Item | undefined {
  const at = task.get('id');
  if (at.text === undefined) return undefined;
  return {
    id: qualified(plan, at.text),
    at,
    title: task.get('description').text,
    kind: 'spark',
    status: task.get('passes').value === true ? 'done' : 'planned',
    acceptance: task.get('steps').texts,
  };
}
