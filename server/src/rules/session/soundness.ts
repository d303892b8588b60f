import { problems } from '../../artifacts/reader';
import type { SessionRecord } from '../../artifacts/session/session-record';
import type { Workspace } from '../../workspace/workspace';

const LEAVES_GAPS = ['syntax-error', 'conflict-marker', 'limit-exceeded', 'unreadable-file'];

/** What is recovered from a broken file is partial, so nothing may be concluded from what it lacks. */
export function isReadWhole(workspace: Workspace, { at }: SessionRecord): boolean {
  const found = workspace.facts.ofFile(at.file.path)?.of(problems) ?? [];
  return !found.some(({ code }) => LEAVES_GAPS.includes(code));
}
