import { VersonaError } from '../../host/errors';
import { Draft } from '../../workspace/draft';
import type { Seals } from '../../workspace/sealed';
import type { Workspace } from '../../workspace/workspace';
import type { Fix } from '../rule';

export interface PlannedFix {
  readonly fix: Fix;
  readonly draft: Draft;
}

/** Each fix in a draft of its own. Left out are those that refuse, change nothing or would break a seal. */
export async function plannedFixes(
  workspace: Workspace,
  fixes: readonly Fix[],
  seals: Seals,
): Promise<PlannedFix[]> {
  const planned: PlannedFix[] = [];
  for (const fix of fixes) {
    const draft = new Draft(workspace);
    try {
      fix.plan(draft);
    } catch (error) {
      if (error instanceof VersonaError) continue;
      throw error;
    }
    if (draft.changes.size > 0 && (await seals.allow(draft))) planned.push({ fix, draft });
  }
  return planned;
}
