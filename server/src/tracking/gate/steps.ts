/** The commands that close gaps. */
import type { Run } from '../../artifacts/evidence/piece';
import { commandLine } from '../../text/command-line';
import type { Step } from './gap';

/** Types that a command usually proves. Any other is usually shown by a document. */
const RUNNABLE = /test|lint|build|scan|coverage|bench|perf|check|(?:^|_)(?:ci|e2e)(?:_|$)/i;

export function markDone(id: string, isCharged: boolean): Step {
  return isCharged
    ? {
        operation: 'charge set',
        input: { id, status: 'done' },
        command: commandLine('charge', 'set', id, 'done'),
      }
    : {
        operation: 'charge add',
        input: { id },
        command: `${commandLine('charge', 'add', id)} && ${commandLine('charge', 'set', id, 'done')}`,
      };
}

export function newPack(id: string): Step {
  const pack = asName(id);
  return {
    operation: 'evidence new',
    input: { pack, ref: [id] },
    command: commandLine('evidence', 'new', pack, '--ref', id),
  };
}

function runEvidence(pack: string, type: string): Step {
  const command = commandLine('evidence', 'run', pack, '--type', type, '--', 'COMMAND');
  return { operation: 'evidence run', input: { pack, type }, command };
}

/** Spelled out where that means the same, so that the reader sees what would run. */
export function runAgain(pack: string, type: string, { command, folder, recipe }: Run): Step {
  const words =
    folder === undefined && recipe === undefined
      ? ['run', pack, '--type', type, '--', ...command]
      : ['rerun', pack, '--type', type];
  return { operation: 'evidence rerun', input: { pack, type }, command: commandLine('evidence', ...words) };
}

export function addEvidence(pack: string, type: string): Step {
  return {
    operation: 'evidence add',
    input: { pack, type },
    command: commandLine('evidence', 'add', pack, 'FILE', '--type', type),
  };
}

export function firstEvidence(pack: string, type: string): Step {
  return RUNNABLE.test(type) && type.length < 30 ? runEvidence(pack, type) : addEvidence(pack, type);
}

export function review(id: string, discipline: string): Step {
  return {
    operation: 'session open',
    input: { ref: [id], discipline },
    command: commandLine('session', 'open', '--actor', 'NAME', '--ref', id, '--discipline', discipline),
  };
}

/** An id such as `owner/repo#12`, made fit to name a file or a folder. */
export function asName(id: string): string {
  return id
    .replace(/[^\p{L}\d._-]+/gu, '-')
    .replace(/^[-.]+/, '')
    .slice(0, 80);
}
