import { parseJson } from '../../text/json';
import type { WorkStatus } from '../plan/work-entry';
import { declare, hasKeys, namedIn, type NeighbourClass, statusOf } from './neighbour';

const STATUSES: Readonly<Record<string, WorkStatus>> = {
  repairing: 'in-progress',
  inspecting: 'in-progress',
  repair_needed: 'in-progress',
  skipped: 'rejected',
  needs_human: 'blocked',
  escalated: 'blocked',
};

export const forgeLoop: NeighbourClass = {
  name: 'forge-loop-state',
  keeper: {
    tool: 'forge-loop',
    recognises: (file) =>
      /"tasks"\s*:\s*\{/.test(file.text) && hasKeys(file, 'task_counter|protected_files|current_round'),
  },
  homes: () => [{ path: 'forge-state.json' }],
  holdsPlan: true,
  read(reader) {
    for (const task of parseJson(reader.file, reader.report).root.get('tasks').entries) {
      const id = task.get('id');
      const word = task.get('status').text;
      const status = statusOf(word, STATUSES);
      declare(reader, 'forge-loop', {
        id: id.text ?? String(task.key),
        at: id,
        title: task.get('description').text?.split('\n', 1)[0],
        kind: 'spark',
        status,
        reason: status === 'blocked' ? word?.replace('_', ' ') : undefined,
        dependsOn: namedIn(task.get('depends_on')),
        acceptance: task.get('criteria').texts,
      });
    }
  },
};
