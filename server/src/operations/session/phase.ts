import { isFinished } from '../../artifacts/plan/work-entry';
import { type RoutingDecision, routingDecisions } from '../../artifacts/session/routing-decision';
import { parentSession, type Session } from '../../workspace/sessions';
import { ancestorsOf, type WorkItem } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';
import { isSpike, plannedWork } from './session-work';

/** The methodology also calls them A to F. */
export const PHASES = ['discover', 'specify', 'design', 'build', 'verify', 'release'] as const;

export type Phase = (typeof PHASES)[number];

export interface WorkPhase {
  readonly phase: Phase;
  /** How it is known, as a clause: `M1E1S1T1 is in build`. */
  readonly basis: string;
  /** Whether nothing states it, so that it follows from the kind of work. */
  readonly isAssumed?: boolean;
}

/** Reads `build`, `Build:`, `D` and `D (build)`. */
export function phaseNamed(text: string | undefined): Phase | undefined {
  const words: readonly string[] = text?.toLowerCase().match(/\p{L}+/gu) ?? [];
  const named = words.flatMap((word) => PHASES.filter((phase) => word.startsWith(phase)));
  return named[0] ?? PHASES.find((_, index) => words.join('') === 'abcdef'.charAt(index));
}

/** The phases of a session's work, each once and in their order. There is always one. */
export function phasesOf(workspace: Workspace, session: Session): WorkPhase[] {
  const work = plannedWork(workspace, session.workItems);
  const stated = work.flatMap((item) => statedPhase(workspace, item) ?? []);
  const found = stated.length > 0 ? stated : [assumedPhase(session, work[0])];
  return PHASES.flatMap((phase) => found.find((candidate) => candidate.phase === phase) ?? []);
}

/** The decision made in a session, else in the one that it follows. */
export function routingBehind(workspace: Workspace, session: Session): RoutingDecision | undefined {
  const parent = parentSession(workspace, session);
  return routingIn(workspace, session) ?? (parent && routingIn(workspace, parent));
}

export function routingIn(workspace: Workspace, { folder }: Session): RoutingDecision | undefined {
  return workspace.facts.get(routingDecisions, folder).at(-1);
}

function statedPhase(workspace: Workspace, item: WorkItem): WorkPhase | undefined {
  for (const { id, phase: written, title } of [item, ...ancestorsOf(workspace, item)]) {
    const phase = phaseNamed(written) ?? phaseNamed(/^(\p{L}{5,8}):/u.exec(title)?.[1]);
    if (phase) return { phase, basis: `${id} is in ${phase}` };
  }
  return undefined;
}

function assumedPhase({ kind }: Session, item: WorkItem | undefined): WorkPhase {
  const assumed = (phase: Phase, why: string): WorkPhase => ({
    phase,
    basis: `${why}, so ${phase} is assumed`,
    isAssumed: true,
  });
  if (isSpike(kind)) return assumed('discover', 'The session is a spike');
  if (!item) return assumed('discover', 'The work is not in the plan');
  if (isFinished(item.status)) return assumed('verify', `${item.id} is ${item.status}`);
  if (item.kind === 'spark' || item.kind === 'defect') return assumed('build', `${item.id} names no phase`);
  return assumed(item.kind === 'ore' ? 'discover' : 'specify', `${item.id} names no phase`);
}
