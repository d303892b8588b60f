import type { DisciplineName } from '../disciplines';
import type { Phase } from './phase';

/** Who reviews in each phase, and what for. */
export const ROUTING_TABLE: Readonly<Record<Phase, readonly (readonly [DisciplineName, string])[]>> = {
  discover: [
    ['Product Management', 'whether the problem is worth solving'],
    ['BA', 'who needs what, and why'],
    ['UX', 'what users do today, and where they struggle'],
    ['Marketing', 'who the audience is, and what else they could choose'],
  ],
  specify: [
    ['BA', 'whether the requirements are complete and testable'],
    ['Architecture', 'whether the requirements can be met, and at what cost'],
    ['Project Management', 'scope, dependencies and schedule'],
  ],
  design: [
    ['Architecture', 'structure, interfaces and trade-offs'],
    ['Software Engineering', 'whether the design can be built and maintained'],
    ['Frontend', 'components, state and accessibility'],
    ['Mobile', 'platform limits and offline use'],
    ['IoT', 'device limits and connectivity'],
  ],
  build: [
    ['Software Engineering', 'whether the code is correct and clear'],
    ['Testing', 'whether the tests cover the acceptance criteria'],
    ['DevOps', 'whether it builds and deploys repeatably'],
    ['Frontend', 'how it behaves in browsers'],
    ['Mobile', 'how it behaves on phones'],
    ['IoT', 'how it behaves on the device'],
  ],
  verify: [
    ['Testing', 'whether the results prove the acceptance criteria'],
    ['Security', 'threats, and the defences against them'],
    ['Compliance', 'whether the controls are met and evidenced'],
    ['DevOps', 'whether it holds up in a real environment'],
  ],
  release: [
    ['DevOps', 'rollout, monitoring and the way back'],
    ['Project Management', 'whether every dependency is ready'],
    ['Marketing', 'how the release is announced'],
    ['Customer Success', 'whether support and users are prepared'],
    ['Product Management', 'whether it delivers what was promised'],
  ],
};

export function reviewsInPhase(discipline: string, phase: Phase): boolean {
  return ROUTING_TABLE[phase].some(([name]) => name === discipline);
}
