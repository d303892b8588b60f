import { distance } from 'fastest-levenshtein';
import { ledgerLines } from '../../artifacts/ledger/ledger';
import { type ArtifactFile, artifactFiles } from '../../artifacts/read-artifact';
import { problems } from '../../artifacts/reader';
import { isJsonLines, parseJsonLines } from '../../text/json';
import { ignoreProblems } from '../../text/problem';
import { type Located, TextFile } from '../../text/text-file';
import { excerpt } from '../../text/wording';
import { committedLedgers } from '../../workspace/committed-ledgers';
import type { Workspace } from '../../workspace/workspace';
import { type Fault, on, type Rule } from '../rule';

/** A deleted ledger has no line to underline, so it is reported on the first file of these classes. */
const STAND_INS = [
  'request-ledger-entry',
  'graph-analytics-record',
  'forge-config',
  'versona-config',
  'charge',
  'wbs',
  'session',
];
/** Past this many lost lines, one finding speaks for all. */
const MAX_LISTED = 20;
const APPEND_ONLY = 'A ledger is append-only:';

export const rewrittenLedger: Rule = {
  code: 'rewritten-ledger',
  severity: 'error',
  explanation: `
A line that the ledger had at the last commit has been changed or removed. Ledgers are append-only: put the line back
(\`git diff HEAD\` shows it), and append a new one that corrects it. Appending, reordering, union merges, other line
ends, moving lines into monthly shards, and mending a line that was not valid JSON are all fine. A ledger file that
was deleted is reported on another ledger, else on the configuration, the Charge, the plan or a session.`,
  checks: [on(artifactFiles, checkLines), on(artifactFiles, checkDeletions)],
};

function checkLines({ file }: ArtifactFile, workspace: Workspace): Fault | Fault[] | undefined {
  if (!isJsonLines(file.path)) return undefined;
  const committed = committedLedgers(workspace).get(file.path);
  if (committed === undefined || (committed.endsWith('\n') && file.text.startsWith(committed)))
    return undefined;
  const facts = workspace.facts.ofFile(file.path);
  const isUnread = file.text === '' && facts?.of(problems).length;
  const lost = isUnread ? [] : lostLines(workspace, file.path, committed);
  if (lost.length > MAX_LISTED) {
    const message = `${lost.length} committed lines were changed or removed. ${APPEND_ONLY} restore them, and append corrections.`;
    return { at: file.top, message };
  }
  const old = new Set(linesOf(committed));
  const added = linesOf(file.text).flatMap((text, line) =>
    text === '' || old.has(text) ? [] : { text, line },
  );
  const lineAt = (line: number): Located => ({
    file,
    span: file.lineSpan(Math.min(line, file.position(file.text.length - 1).line)),
  });
  return lost.map(({ text, line }) => {
    // An edited line is still about where it was, and much the same.
    const [edited] = added
      .filter((candidate) => Math.abs(candidate.line - line) <= lost.length)
      .map((candidate) => ({
        ...candidate,
        edits: distance(candidate.text.slice(0, 2000), text.slice(0, 2000)),
      }))
      .filter(({ edits }) => edits < text.length / 2)
      .sort((a, b) => a.edits - b.edits);
    const message = edited
      ? `This line differs from line ${line + 1} of the last commit. ${APPEND_ONLY} restore it, and append the correction as a new line.`
      : `Line ${line + 1} of the last commit was removed: ${excerpt(text, 60)} ${APPEND_ONLY} restore it.`;
    return { at: lineAt(edited?.line ?? line), message };
  });
}

function checkDeletions({ file, artifactClass }: ArtifactFile, workspace: Workspace): Fault[] | undefined {
  if (!STAND_INS.includes(artifactClass.name)) return undefined;
  // Only the files that may have to report it wait for git, and are checked again when it answers.
  if (STAND_INS.find((name) => workspace.facts.has(artifactFiles, name)) !== artifactClass.name)
    return undefined;
  const { paths, standIn } = workspace.derive(deletedLedgers);
  if (standIn !== file.path) return undefined;
  return paths.map((path) => ({
    at: file.top,
    message: `The ledger ${path} was deleted. ${APPEND_ONLY} restore it with git restore --source=HEAD ${path}`,
  }));
}

function deletedLedgers(workspace: Workspace): { paths: string[]; standIn?: string } {
  const paths = [...committedLedgers(workspace)]
    .filter(([path]) => workspace.classOf(path) && !workspace.disk.exists(path) && !workspace.file(path))
    .flatMap(([path, text]) => (lostLines(workspace, path, text).length > 0 ? path : []));
  if (paths.length === 0) return { paths };
  const [first] = STAND_INS.flatMap((name) => workspace.facts.get(artifactFiles, name));
  return { paths, standIn: first?.file.path };
}

/** The sound records of a committed file that no ledger file holds any longer. */
function lostLines(workspace: Workspace, path: string, committed: string): { text: string; line: number }[] {
  const isRecord = (text: string): boolean =>
    [...parseJsonLines(new TextFile(path, text), ignoreProblems)].some(({ isWhole }) => isWhole);
  return linesOf(committed).flatMap((text, line) =>
    workspace.facts.has(ledgerLines, text) || !isRecord(text) ? [] : { text, line },
  );
}

function linesOf(text: string): string[] {
  return text.split(/\r\n|\r|\n/).map((line) => line.trim());
}
