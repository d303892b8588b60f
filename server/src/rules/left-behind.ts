import { REQUEST_LEDGER } from '../artifacts/ledger/request-ledger';
import { isWithin } from '../host/repo-path';
import { sealOn } from '../workspace/sealed';
import type { Workspace } from '../workspace/workspace';
import type { Fault, Rule } from './rule';

const ABSENCES = [
  'unknown-work-item',
  'unknown-session',
  'missing-parent-session',
  'broken-path',
  'broken-link',
  'broken-anchor',
];

/**
 * Whether a sealed file names something that is not there, as it does after a rename. Nobody may mend that, so it
 * is only advice. A request can be mended, by a later line.
 */
export function isLeftBehind({ code }: Rule, { at }: Fault, workspace: Workspace): boolean {
  if (!ABSENCES.includes(code)) return false;
  const { path } = at.file;
  if (path === REQUEST_LEDGER.file || isWithin(path, REQUEST_LEDGER.shards)) return false;
  return sealOn(workspace, path) !== undefined;
}
