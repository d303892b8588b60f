import type { ArtifactClass } from '../artifact-class';
import { EVIDENCE_ROOT } from '../evidence/pack-record';
import { type Fact, factType } from '../fact';
import { inSessionFolders } from '../session/session-folder';

/** By path. The file of each is empty: its text is on the disk. */
export const quotedFiles = factType<Fact>(({ at }) => at.file.path);

/** Hidden files count, as a copied `.env` does, but for the placeholder that keeps a folder in git. */
const NOT_PLACEHOLDER = /(?!.*\.gitkeep$)/.source;

/** What was pasted or captured: transcripts, a session's inputs, and logs. It has no contract, and any size. */
export const quotedText: ArtifactClass = {
  name: 'quoted-text',
  isStreamed: true,
  homes: () => [
    ...inSessionFolders(new RegExp(`${NOT_PLACEHOLDER}(?:inputs/.+|.*transcript.*|.*\\.log)`, 'i')),
    { path: EVIDENCE_ROOT, pattern: new RegExp(`^${NOT_PLACEHOLDER}.`) },
  ],
  read: (reader) => reader.add(quotedFiles, { at: reader.file.top }),
};
