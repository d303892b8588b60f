import { Markdown } from '../../text/markdown';
import { ignoreProblems } from '../../text/problem';
import type { ArtifactClass } from '../artifact-class';
import { type Fact, factType } from '../fact';
import { SESSION_ROOTS } from './session-folder';

/** Any depth but `<actor>/<session>/`. What lies in a session's inputs or outputs is only a copy. */
const WRONG_DEPTH = /^(?![^/]+\/[^/]+\/(?:SESSION\.md$|inputs\/|outputs\/))(?:.*\/)?SESSION\.md$/;

export interface MisplacedSession extends Fact {
  readonly id: string;
}

export const misplacedSessions = factType<MisplacedSession>((session) => session.id);

export const misplacedSession: ArtifactClass = {
  name: 'misplaced-session',
  homes: () => SESSION_ROOTS.map((path) => ({ path, pattern: WRONG_DEPTH })),
  read(reader) {
    const at = new Markdown(reader.file, ignoreProblems).frontMatter?.root.get('session_id');
    if (at?.text) reader.add(misplacedSessions, { at, id: at.text });
  },
};
