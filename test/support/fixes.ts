import { applyDraft } from '../../server/src/workspace/apply-draft';
import { Draft } from '../../server/src/workspace/draft';
import type { open } from './fixture';

/** Applies the first fix of the first finding with this code. */
export async function applyFix({ workspace, checker }: ReturnType<typeof open>, code: string) {
  const finding = (await checker.allFindings()).find((candidate) => candidate.code === code);
  const draft = new Draft(workspace);
  finding!.fixes!()[0]!.plan(draft);
  await applyDraft(workspace, draft);
}
