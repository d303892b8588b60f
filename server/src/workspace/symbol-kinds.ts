/** What each kind of symbol is made of. workspace/symbols.ts finds any kind that is listed here. */
import type { Fact, FactType } from '../artifacts/fact';
import { requestEntries } from '../artifacts/ledger/request-ledger';
import { idLikeWords } from '../artifacts/plan/mentions';
import { declares, workEntries } from '../artifacts/plan/work-entry';
import {
  controlReferences,
  parentReferences,
  pathReferences,
  type Reference,
  requestReferences,
  sessionReferences,
  workKey,
  workReferences,
} from '../artifacts/references';
import { sessionFolderOf } from '../artifacts/session/session-folder';
import { sessionRecords } from '../artifacts/session/session-record';
import { nameOf, parentOf } from '../host/repo-path';
import { type Located, TextFile } from '../text/text-file';
import { resolvePath } from './paths';
import { request } from './requests';
import { resolveSession, sessionAt, sessionsWithId } from './sessions';
import { workItem } from './work';
import type { Workspace } from './workspace';

export type SymbolKindName = 'work' | 'session' | 'request' | 'control' | 'path';

/** One place where a symbol of some kind is named. */
export interface Naming {
  /** What tells it from others of its kind: a work item's `workKey`, a session's folder, a path from the root, an id. */
  readonly key: string;
  /** As it stands in the file. A `parent_session` is often a path. */
  readonly written: string;
  /** A `mention` stands in free text. */
  readonly role: 'declaration' | 'reference' | 'mention';
  readonly at: Located;
}

interface FactReading<F extends Fact = Fact> {
  readonly type: FactType<F>;
  naming(fact: F, workspace: Workspace): Naming | undefined;
}

export interface SymbolKind {
  readonly name: SymbolKindName;
  readonly facts: readonly FactReading[];
  /** The known symbols that a stretch of free text names. */
  mentionsIn(text: Located, workspace: Workspace): Naming[];
  definition(key: string, workspace: Workspace): Located | undefined;
  /** A file that names the symbol holds one of these, in some case. By default, the key. */
  spellings?(key: string, workspace: Workspace): string[];
}

type KeyOf<R extends Reference = Reference> = (reference: R, workspace: Workspace) => string | undefined;

/** A link's target, or a word with a slash in it. A URL is matched only to be passed over. */
const WRITTEN_PATH = /:\/\/\S*|(?<=\]\(<)([^<>\n]+)|(?<=\]\()([^\s()<>]+)|([\p{L}\d_.][\p{L}\d_./#%-]*)/gu;

const work: SymbolKind = {
  name: 'work',
  facts: [
    reading(workEntries, (entry) => ({
      key: workKey(entry.id),
      written: entry.id,
      role: declares(entry) ? 'declaration' : 'reference',
      at: entry.at,
    })),
    reading(workReferences, ({ target, at, isLoose }, { facts }) => {
      const key = workKey(target);
      if (isLoose && !facts.has(workEntries, key)) return undefined;
      return { key, written: target, role: isLoose ? 'mention' : 'reference', at };
    }),
  ],
  // Outside the plan, 1.2 is far more often a version or an amount.
  mentionsIn: idsThat(({ target }, { facts }) =>
    /[\p{L}#]/u.test(target) && facts.has(workEntries, workKey(target)) ? workKey(target) : undefined,
  ),
  definition: (key, workspace) => workItem(workspace, key)?.at,
};

const referredSession: KeyOf = ({ target, at }, workspace) =>
  resolveSession(workspace, target, sessionFolderOf(at.file.path) ?? '')?.folder;

const session: SymbolKind = {
  name: 'session',
  facts: [
    reading(sessionRecords, ({ folder, id, at, data }) =>
      data.get('session_id').isBlank ? undefined : { key: folder, written: id, role: 'declaration', at },
    ),
    references(sessionReferences, referredSession),
    references(parentReferences, referredSession),
  ],
  mentionsIn: idsThat(({ target }, workspace) =>
    /\D/.test(target) ? sessionsWithId(workspace, target)[0]?.folder : undefined,
  ),
  definition: (folder, workspace) => sessionAt(workspace, folder)?.at,
  spellings: (folder, workspace) => [
    nameOf(folder),
    ...workspace.facts.get(sessionRecords, folder).map(({ id }) => id),
  ],
};

const requestKind: SymbolKind = {
  name: 'request',
  facts: [
    reading(requestEntries, ({ id, at }) => ({ key: id, written: id, role: 'declaration', at })),
    references(requestReferences, ({ target }) => target),
  ],
  mentionsIn: idsThat(({ target }, { facts }) =>
    /\D/.test(target) && facts.has(requestEntries, target) ? target : undefined,
  ),
  definition: (id, workspace) => request(workspace, id)?.at,
};

const control: SymbolKind = {
  name: 'control',
  facts: [references(controlReferences, ({ target }) => target)],
  mentionsIn: () => [],
  definition: () => undefined,
};

const path: SymbolKind = {
  name: 'path',
  facts: [references(pathReferences, (reference, workspace) => resolvePath(workspace, reference).path)],
  mentionsIn: ({ file, span }, workspace) =>
    Array.from(file.slice(span).matchAll(WRITTEN_PATH)).flatMap(({ 1: angled, 2: bare, 3: word, index }) => {
      const link = angled ?? bare;
      const written = link ?? (word?.includes('/') ? word.replace(/\.$/, '') : undefined);
      if (written === undefined || written.startsWith('#')) return [];
      const bases = link === undefined ? ['', parentOf(file.path)] : [parentOf(file.path), ''];
      const key = resolvePath(workspace, { target: written, bases }).path;
      const at = file.at(span.start + index, span.start + index + written.length);
      return key ? { key, written, role: 'mention', at } : [];
    }),
  definition: (key, { disk }) => (disk.kindOf(key) === 'file' ? new TextFile(key, '').top : undefined),
  spellings: (key) => [nameOf(key), encodeURI(nameOf(key))],
};

/** Where two kinds claim one place, the earlier has it. */
export const symbolKinds: readonly SymbolKind[] = [work, session, requestKind, control, path];

function reading<F extends Fact>(type: FactType<F>, naming: FactReading<F>['naming']): FactReading {
  return { type, naming };
}

function references<R extends Reference>(type: FactType<R>, keyOf: KeyOf<R>): FactReading {
  return reading(type, (reference, workspace) => {
    const key = keyOf(reference, workspace);
    return key ? { key, written: reference.target, role: 'reference', at: reference.at } : undefined;
  });
}

function idsThat(keyOf: KeyOf): SymbolKind['mentionsIn'] {
  return (text, workspace) =>
    idLikeWords(text).flatMap((word) => {
      const key = keyOf(word, workspace);
      return key ? { key, written: word.target, role: 'mention', at: word.at } : [];
    });
}
