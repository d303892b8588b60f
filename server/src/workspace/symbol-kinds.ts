/** What each kind of symbol is made of. workspace/symbols.ts finds any kind that is listed here. */
import { markdownLinks } from '../artifacts/audit/markdown-links';
import type { Fact, FactType } from '../artifacts/fact';
import { requestEntries } from '../artifacts/ledger/request-ledger';
import { forgeplanArtifacts, forgeplanLinks } from '../artifacts/neighbours/forgeplan';
import { glossaryTerms, termKey } from '../artifacts/neighbours/glossary';
import { idLikeWords } from '../artifacts/plan/mentions';
import { declares, workEntries } from '../artifacts/plan/work-entry';
import {
  controlReferences,
  parentReferences,
  pathReferences,
  type PathReference,
  type Reference,
  requestReferences,
  sessionReferences,
  workKey,
  workReferences,
} from '../artifacts/references';
import { sessionFolderOf } from '../artifacts/session/session-folder';
import { sessionRecords } from '../artifacts/session/session-record';
import { controlRecords } from '../artifacts/standards/registry';
import { isWithin, nameOf, parentOf } from '../host/repo-path';
import { type Located, TextFile } from '../text/text-file';
import { forgeplanArtifact } from './forgeplan';
import { phrasesIn } from './glossary';
import { isDistinctId } from './neighbours';
import { resolvePath } from './paths';
import { request } from './requests';
import { resolveSession, sessionAt, sessionsWithId } from './sessions';
import { controlWithId } from './standards';
import { workItem } from './work';
import type { Workspace } from './workspace';

export type SymbolKindName = 'work' | 'session' | 'request' | 'control' | 'path' | 'evidence' | 'term';

/** One place where a symbol of some kind is named. */
export interface Naming {
  /** What tells it from others of its kind: a work item's `workKey`, a session's folder, a path from the root, an id. */
  readonly key: string;
  /** As it stands in the file. A `parent_session` is often a path. */
  readonly written: string;
  /** A `mention` stands in free text. */
  readonly role: 'declaration' | 'reference' | 'mention';
  readonly at: Located;
  /** The part of a file that a path leads to. */
  readonly anchor?: string;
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

/** A word that may be a path. A URL and a link's target are matched only to be passed over. */
const PATH_LIKE = /:\/\/\S*|\]\([^()\n]*\)|([\p{L}\d_.][\p{L}\d_./#%-]*)/gu;

const work: SymbolKind = {
  name: 'work',
  // An id that is qualified by its plan stands there without the plan's name.
  spellings: (key) => [nameOf(key)],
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
      data.get('session_id').text === undefined
        ? undefined
        : { key: folder, written: id, role: 'declaration', at },
    ),
    references(sessionReferences, referredSession),
    references(parentReferences, referredSession),
  ],
  mentionsIn: idsThat(({ target, at }, workspace) => {
    const folders = /\D/.test(target) ? sessionsWithId(workspace, target).map(({ folder }) => folder) : [];
    // An id that is used twice means, within either session, that session.
    return folders.find((folder) => isWithin(at.file.path, folder)) ?? folders[0];
  }),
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
  facts: [
    reading(controlRecords, ({ id, at }) => ({ key: id, written: id, role: 'declaration', at })),
    references(controlReferences, ({ target }) => target),
  ],
  mentionsIn: idsThat(({ target }, { facts }) =>
    /\D/.test(target) && facts.has(controlRecords, target) ? target : undefined,
  ),
  definition: (id, workspace) => controlWithId(workspace, id)?.at,
};

const path: SymbolKind = {
  name: 'path',
  facts: [
    reading(pathReferences, (reference, workspace) => pathNaming(reference, 'reference', workspace)),
    reading(markdownLinks, ({ path: key, anchor, at }, { disk }) =>
      key && disk.exists(key)
        ? { key, anchor, written: at.file.slice(at.span), role: 'reference', at }
        : undefined,
    ),
  ],
  mentionsIn: ({ file, span }, workspace) =>
    Array.from(file.slice(span).matchAll(PATH_LIKE)).flatMap(({ 1: word, index }) => {
      if (!word?.includes('/')) return [];
      const target = word.replace(/\.$/, '');
      const at = file.at(span.start + index, span.start + index + target.length);
      return pathNaming({ target, at, bases: ['', parentOf(file.path)] }, 'mention', workspace) ?? [];
    }),
  definition: (key, { disk }) => (disk.kindOf(key) === 'file' ? new TextFile(key, '').top : undefined),
  spellings: (key) => [nameOf(key), encodeURI(nameOf(key))],
};

const evidenceKey: KeyOf = ({ target }, workspace) =>
  forgeplanArtifact(workspace, target)?.evidence ? workKey(target) : undefined;

/** Forgeplan's, which has ids of its own. */
const evidence: SymbolKind = {
  name: 'evidence',
  facts: [
    reading(forgeplanArtifacts, ({ id, at, kind }) =>
      kind === 'evidence' ? { key: workKey(id), written: id, role: 'declaration', at } : undefined,
    ),
    references(forgeplanLinks, evidenceKey),
  ],
  mentionsIn: idsThat(evidenceKey),
  definition: (id, workspace) => forgeplanArtifact(workspace, id)?.at,
};

const term: SymbolKind = {
  name: 'term',
  facts: [
    reading(glossaryTerms, ({ name, at }) => ({
      key: termKey(name),
      written: name,
      role: 'declaration',
      at,
    })),
  ],
  mentionsIn: (text, workspace) =>
    (text.file.path.endsWith('.md') ? phrasesIn(workspace, text) : [])
      .filter(({ key }) => workspace.facts.has(glossaryTerms, key))
      .map(({ key, written, at }) => ({ key, written, role: 'mention', at })),
  definition: (key, { facts }) => facts.get(glossaryTerms, key)[0]?.at,
};

/** Where two kinds claim one place, the earlier has it. */
export const symbolKinds: readonly SymbolKind[] = [work, session, requestKind, control, path, evidence, term];

function reading<F extends Fact>(type: FactType<F>, naming: FactReading<F>['naming']): FactReading {
  return { type, naming };
}

function references<R extends Reference>(type: FactType<R>, keyOf: KeyOf<R>): FactReading {
  return reading(type, (reference, workspace) => {
    const key = keyOf(reference, workspace);
    return key ? { key, written: reference.target, role: 'reference', at: reference.at } : undefined;
  });
}

function pathNaming(
  reference: PathReference,
  role: Naming['role'],
  workspace: Workspace,
): Naming | undefined {
  const found = resolvePath(workspace, reference);
  const { target: written, at } = reference;
  return found.path ? { key: found.path, anchor: found.anchor, written, role, at } : undefined;
}

function idsThat(keyOf: KeyOf): SymbolKind['mentionsIn'] {
  return (text, workspace) =>
    idLikeWords(text, (word) => isDistinctId(workspace, word)).flatMap((word) => {
      const key = keyOf(word, workspace);
      return key ? { key, written: word.target, role: 'mention', at: word.at } : [];
    });
}
