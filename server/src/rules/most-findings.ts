import { limits } from '../text/limits';
import { groupBy } from '../workspace/group-by';
import type { Finding } from './rule';

/** The findings of one file, less those of a rule that has too many for anybody to read. */
export function withoutExcess(findings: Finding[]): Finding[] {
  if (findings.length <= limits.findings) return findings;
  return [...groupBy(findings, ({ code }) => [code]).values()].flatMap((group) => {
    const last = group[limits.findings - 1];
    if (!last || group.length === limits.findings) return group;
    // So that leaving some out never hides the only error.
    const hidden = group.slice(limits.findings).find(({ severity }) => severity === 'error');
    const closing = last.severity === 'error' ? last : (hidden ?? last);
    const message = `${closing.message} This file has more such findings than the ${limits.findings} shown.`;
    return [...group.slice(0, limits.findings - 1), { ...closing, message }];
  });
}
