import type { Rule } from '../rule';

export const unlinkedCommit: Rule = {
  code: 'unlinked-commit',
  severity: 'info',
  explanation: `
The commit message names no work item, so the commit counts as unclassified. Add an id such as \`M1E2S3\` anywhere in
it, or a line such as \`Refs: PAY-12\`: see [commit references](commit-references.md). Git's own merge, revert and
fixup messages need none. To refuse such commits, set this rule to \`error\`.`,
};
