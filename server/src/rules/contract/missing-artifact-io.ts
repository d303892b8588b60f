import { versonaRules } from '../../artifacts/agents/versona-rule';
import { listOf } from '../../text/wording';
import { on, type Rule } from '../rule';

const ROWS = ['Required inputs', 'Produced outputs', 'Canonical storage', 'Downstream consumers'];

export const missingArtifactIo: Rule = {
  code: 'missing-artifact-io',
  severity: 'warning',
  explanation: `
A discipline's rule, \`.cursor/rules/versona-*.mdc\`, says what it reads and writes in a table under \`## Artifact I/O\`.
Its rows are ${listOf(ROWS, 'and')}, and may include Optional inputs.
Rules that write no §5 report, and the team's other rules, need none.`,
  checks: [
    on(versonaRules, ({ at, isDiscipline, artifactIo }) => {
      const missing = ROWS.filter((row) => !artifactIo?.has(row.toLowerCase()));
      if (!isDiscipline || missing.length === 0) return undefined;
      const message = artifactIo
        ? `The Artifact I/O table is incomplete. Add ${listOf(missing, 'and')}.`
        : `This Versona does not say what it reads and writes. Add an "## Artifact I/O" table with ${listOf(missing, 'and')}.`;
      return { at, message };
    }),
  ],
};
