import { nameOf, parentOf } from '../../host/repo-path';
import type { Field } from '../../text/field';
import { parseJson } from '../../text/json';
import type { WorkStatus } from '../plan/work-entry';
import type { Reader } from '../reader';
import { declare, hasKeys, namedIn, type NeighbourClass, qualified, slugOf, statusOf } from './neighbour';
import { CODE_FORGE_CONFIG } from './places';

const FOLDERS = ['planning', 'docs/planning', 'docs/history/planning', '.code-forge/tmp'];
const STATUSES: Readonly<Record<string, WorkStatus>> = { skipped: 'rejected' };

export const codeForge: NeighbourClass = {
  name: 'code-forge-state',
  keeper: {
    tool: 'code-forge',
    recognises: (file) =>
      hasKeys(file, 'feature', 'execution_order') ||
      (hasKeys(file, 'feature', 'tasks', 'id', 'title', 'status') && !hasKeys(file, 'tracers')) ||
      hasKeys(file, 'features', 'id', 'name', 'status', 'plan_file|depends_on'),
  },
  homes: ({ neighbours }) =>
    [FOLDERS, neighbours.codeForgePlans ?? []]
      .flat()
      .map((path) => ({ path, pattern: /^(?:[^/]+\/)?state\.json$/, depth: 2 })),
  holdsPlan: true,
  read(reader) {
    const { root } = parseJson(reader.file, reader.report);
    readFeature(reader, root);
    for (const feature of root.get('features').items) readListedFeature(reader, feature);
  },
};

/** Read as an artifact only so that a syntax error in it, which would hide the plans, is shown. */
export const codeForgeConfig: NeighbourClass = {
  name: 'code-forge-config',
  keeper: { tool: 'code-forge', hasOwnNames: true, recognises: (file) => hasKeys(file, 'directories') },
  homes: () => [{ path: CODE_FORGE_CONFIG }],
  read(reader) {
    parseJson(reader.file, reader.report);
  },
};

function readFeature(reader: Reader, state: Field): void {
  const name = state.get('feature');
  if (name.text === undefined) return;
  const folder = nameOf(parentOf(reader.file.path));
  const plan = slugOf(folder === 'planning' ? name.text : folder);
  const status = statusOf(state.get('status').text, STATUSES);
  declare(reader, 'code-forge', {
    id: plan,
    at: name,
    isLabel: true,
    title: name.text,
    kind: 'ingot',
    status,
  });
  for (const task of state.get('tasks').items) {
    const at = task.get('id');
    if (at.text === undefined) continue;
    const hours = task.get('estimated_hours').text;
    const item = {
      id: qualified(plan, at.text),
      at,
      title: task.get('title').text,
      kind: 'spark' as const,
      status: statusOf(task.get('status').text, STATUSES),
      dependsOn: ['dependencies', 'depends_on'].flatMap((key) => namedIn(task.get(key), plan)),
      estimate: hours && `${hours}h`,
    };
    declare(reader, 'code-forge', item, { parent: { target: plan, at } });
  }
}

/** A project's own state.json lists its features, with ids that are unique in the repository. */
function readListedFeature(reader: Reader, feature: Field): void {
  const at = feature.get('id');
  if (at.text === undefined) return;
  declare(reader, 'code-forge', {
    id: slugOf(at.text),
    at,
    isLabel: !/^[A-Z]+-\d+$/.test(at.text),
    title: feature.get('name').text,
    kind: 'ingot',
    status: statusOf(feature.get('status').text, STATUSES),
    dependsOn: namedIn(feature.get('depends_on')),
  });
}
