import { specClaims } from '../../artifacts/plan/spec';
import { workKey } from '../../artifacts/references';
import { excerpt } from '../../text/wording';
import { on, type Rule } from '../rule';

export const duplicateWorkItem: Rule = {
  code: 'duplicate-work-item',
  severity: 'error',
  explanation: `
Two spec files declare the same id, so a reference to it could mean either. Give one of them a new id, or merge
them. A spec and its row in the WBS are one item, and an id may recur in any number of tables.`,
  checks: [
    on(specClaims, (claim, workspace) => {
      const other = workspace.facts.get(specClaims, workKey(claim.target)).find((each) => each !== claim);
      if (!other) return undefined;
      return {
        at: claim.at,
        message: `${excerpt(claim.target)} is also declared by ${excerpt(other.at.file.path, 200)}. Give one of the two a new id, or merge them.`,
        related: [{ at: other.at, message: 'The other declaration' }],
      };
    }),
  ],
};
