import { type GateRecord, gateRecords } from '../../artifacts/gate/gate-record';
import { type Fault, on, type Rule } from '../rule';

export const gateResultMismatch: Rule = {
  code: 'gate-result-mismatch',
  severity: 'warning',
  explanation: `
An Assay Gate record contradicts itself: its front matter and its Decision give different results, or it passes while
it lists a critical gap. Correct whichever is out of date. Unticked boxes raise nothing, as not all apply to every release.`,
  checks: [on(gateRecords, check)],
};

function check({ result, decision, gaps }: GateRecord): Fault | Fault[] {
  if (result && decision && decision.result !== result) {
    return {
      at: decision.at,
      message: `The decision is ${decision.result}, but the front matter says ${result}. Correct one of the two.`,
    };
  }
  const message =
    'The gate passes despite this critical gap. Remove the gap if it is closed, or change the result to fail.';
  const passes = (result ?? decision?.result) === 'pass';
  return gaps.filter(({ severity }) => passes && severity === 'critical').map(({ at }) => ({ at, message }));
}
