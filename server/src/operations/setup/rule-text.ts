import type { Particulars } from './agents-text';
import type { Brief } from './briefs';

export interface Discipline extends Brief {
  readonly name: string;
  readonly slug: string;
}

/** Cursor's front matter is not YAML: its globs go unquoted. It is written once, and is the team's from then on. */
export function ruleFrontMatter({ name, globs }: Discipline): string {
  return `---
description: ${name} Versona. Use it to review a work item or a change from the side of ${name}.
globs: ${globs}
alwaysApply: false
---
`;
}

export function ruleText(
  { name, slug, focus, reads }: Discipline,
  { sessionRoot, versona }: Particulars,
): string {
  const report = `outputs/section5-${slug}.md`;
  return `# ${name} Versona

Look for ${focus}.
While you edit, keep that in mind and write no report. When you are asked for a review, follow the steps below.

## Steps

1. Read the work: \`${versona} context ID\`.
2. Open a session: \`${versona} session open --actor ${slug} --discipline "${name}" --ref ID\`.
3. Write \`${report}\` in the session's folder, in the form below. Raise only what you can point to.
4. Hand off: \`${versona} session handoff SESSION --summary TEXT --recommendation VALUE\`. A person decides what follows.

## Report

\`\`\`markdown
# ${name} Versona

**Work item:** ID
**Phase:** discover, specify, design, build, verify or release
**Review depth:** high, medium or low

## Concerns

| # | Concern | Severity | Recommendation |
| - | ------- | -------- | -------------- |

## Evidence requests

## Recommendation
\`\`\`

A concern is critical, significant or minor. Recommend Proceed if all are minor, Proceed with conditions for a
significant one, Rework for a critical one or several significant ones, and Bank if the work should pause.

## Artifact I/O

| Item | Contract |
| ---- | -------- |
| Required inputs | The work item and its acceptance criteria. ${reads} |
| Optional inputs | The last handoff, Ember Log entries, the evidence pack |
| Produced outputs | \`${report}\`, and a handoff |
| Canonical storage | \`${sessionRoot}/${slug}/<session-id>/\` |
| Downstream consumers | Whoever takes the handoff, and the Assay Gate |`;
}
