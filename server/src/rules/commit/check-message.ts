import type { TextFile } from '../../text/text-file';
import { isGitsOwnSubject, subjectOf, withoutComments } from '../../tracking/commit-message';
import { distinctIds, referenceReaderOf } from '../../tracking/references';
import type { Workspace } from '../../workspace/workspace';
import { checkWorkReference, unknownWorkItem } from '../plan/unknown-work-item';
import { type Finding, toFinding } from '../rule';
import { addReference } from './add-reference';
import { unlinkedCommit } from './unlinked-commit';

export interface MessageOptions {
  /** For a message file: git's `core.commentChar`. Without it, every line is part of the message. */
  readonly commentChar?: string;
  /** For a commit that exists: a merge is git's own, whatever its subject. */
  readonly isMerge?: boolean;
}

export interface CheckedMessage {
  readonly findings: Finding[];
  /** The work ids that it names, normalised, in order, each once. */
  readonly refs: string[];
}

const UNLINKED = 'This commit names no work item. Add its id to the message, as in "Refs: ID".';

export function checkCommitMessage(
  workspace: Workspace,
  file: TextFile,
  { commentChar, isMerge = false }: MessageOptions = {},
): CheckedMessage {
  const message = commentChar === undefined ? file.text : withoutComments(file.text, commentChar);
  const subject = subjectOf(message);
  if (!subject) return { findings: [], refs: [] };

  const at = file.at(subject.start, subject.start + subject.text.length);
  const references = referenceReaderOf(workspace)(message);
  const isExempt =
    workspace.settings.versona.work_units?.exempt_git_messages !== false &&
    (isMerge || isGitsOwnSubject(subject.text));

  const findings = references
    // Git's own subject quotes a branch or an older commit, which this one's author cannot mend.
    .filter(({ span }) => !isExempt || span.start >= at.span.end)
    .flatMap(({ id, span }) => checkWorkReference({ target: id, at: { file, span } }, workspace) ?? [])
    .map((fault) => toFinding(unknownWorkItem, fault, workspace));
  if (references.length === 0 && !isExempt) {
    findings.push(
      toFinding(
        unlinkedCommit,
        { at, message: UNLINKED, fixes: () => addReference(workspace, file, message) },
        workspace,
      ),
    );
  }
  return { findings: findings.filter((finding) => finding !== undefined), refs: distinctIds(references) };
}
