import { LEDGER_ROOT } from '../../artifacts/ledger/ledger';

export interface Particulars {
  /** The command that starts Versona. */
  readonly versona: string;
  readonly sessionRoot: string;
  readonly testCommand?: string;
}

/** Repository-wide defaults only. What one discipline does belongs in its rule. */
export function agentsText({ versona, sessionRoot, testCommand = 'TEST_COMMAND' }: Particulars): string {
  return `## Working with Versona

This repository follows Forge SDLC: each change belongs to a work item (a Spark), and is done only once evidence proves it.
Write Forge files through \`${versona}\`, or its MCP tools of the same names. Every command takes \`--help\` and \`--json\`.

1. Pick work with \`${versona} next\`, and read it with \`${versona} context ID\`. Never invent an id: add work with \`${versona} work new TITLE --parent ID\`.
2. Begin with \`${versona} work start ID\` and \`${versona} session open --actor NAME --ref ID\`.
3. End each commit message with \`Refs: ID\`. Record a trade-off with \`${versona} ember add TEXT --ref ID\`.
4. Prove the work with \`${versona} evidence new PACK --ref ID\`, then \`${versona} evidence run PACK --type tests_pass -- ${testCommand}\`.
5. Mark it with \`${versona} charge set ID done\`, and run \`${versona} gate ID\`. If the gate fails, close its gaps or set the work back to in-progress.
6. Finish with \`${versona} session handoff SESSION --summary TEXT\`, and leave \`${versona} check\` free of errors.

Sessions live in \`${sessionRoot}/\`. The ledgers in \`${LEDGER_ROOT}/\` only grow: never change or remove a line.
Never edit recorded evidence, keep secrets out of every Forge file, and leave \`blueprints/\` as it is.`;
}
