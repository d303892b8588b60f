import { rules } from '../../server/src/rules';
import type { Generator } from './generator';

const INTRODUCTION = `# Rules

<!-- Generated from server/src/rules by \`npm run generate\`. -->

Each finding carries the code of one of these rules. An \`error\` breaks a file's contract, a \`warning\` is something
that does not line up, and an \`info\` is advice. \`versona check\` fails on errors, and with \`--strict\` on warnings too.

To change a rule's severity or turn it off, name it in \`forge/versona.config.yaml\`:

\`\`\`yaml
rules: { unlinked-commit: error, broken-path: off }
\`\`\`

To silence a rule on one line, end it with \`<!-- versona-ignore CODE -->\` in Markdown or \`# versona-ignore CODE\` in
YAML, or put \`versona-ignore-next-line CODE\` in a comment above it. See [checks](checks.md#silencing-a-rule).
`;

export const rulesDoc: Generator = () => {
  const sections = rules
    .toSorted((a, b) => (a.code < b.code ? -1 : 1))
    .map(
      ({ code, severity, explanation }) => `## ${code}\n\nSeverity: ${severity}.\n\n${explanation.trim()}\n`,
    );
  return new Map([['docs/rules.md', [INTRODUCTION, ...sections].join('\n')]]);
};
