import { type ListedArtifact, listedArtifacts } from '../../artifacts/session/artifact-manifest';
import { excerpt } from '../../text/wording';
import { hasHash, normalizeHash } from '../../workspace/file-hashes';
import { resolvePath } from '../../workspace/paths';
import type { Workspace } from '../../workspace/workspace';
import { type Fault, on, type Rule } from '../rule';
import { isTemplateText } from '../session/template-text';

export const hashMismatch: Rule = {
  code: 'hash-mismatch',
  severity: 'error',
  explanation: `
A file has changed since a session's or a pack's manifest recorded its SHA-256 hash, so it no longer proves what it
did. Restore the file, or produce the evidence again and record that. No fix rewrites the hash. A text file that
differs only by LF or CRLF line ends, as clones do, still matches. A value that is no SHA-256 hash is a warning.`,
  checks: [on(listedArtifacts, check)],
};

function check({ target, bases, sha256, data }: ListedArtifact, workspace: Workspace): Fault | undefined {
  if (sha256 === undefined || isTemplateText(sha256)) return undefined;
  const hash = normalizeHash(sha256);
  let exists = false;
  // A name such as README.md may exist both in the root and beside the manifest.
  for (const base of bases) {
    const resolved = resolvePath(workspace, { target, bases: [base] });
    if (resolved.kind !== 'file') continue;
    if (hash !== undefined && hasHash(workspace, resolved.path, hash) !== false) return undefined;
    exists = true;
  }
  if (!exists) return undefined;
  const at = data.get('sha256');
  if (hash === undefined) {
    const message = `This is not a SHA-256 hash, so ${excerpt(target, 200)} cannot be verified. Write all 64 hexadecimal digits.`;
    return { at, message, severity: 'warning' };
  }
  const message = `${excerpt(target, 200)} has changed since its hash was recorded. Restore the file, or produce the evidence again.`;
  return { at, message };
}
