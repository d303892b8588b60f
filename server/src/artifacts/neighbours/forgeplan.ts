import type { Field } from '../../text/field';
import { decisionRecords } from '../decisions/decision';
import { type Fact, factType } from '../fact';
import { addWorkEntry, type WorkKind, type WorkStatus } from '../plan/work-entry';
import type { Reader } from '../reader';
import { type Reference, workKey, workReferences } from '../references';
import { type EvidenceFields, readEvidenceFields } from './forgeplan-evidence';
import { type NeighbourClass, namedIn, statusOf } from './neighbour';

const KIND_BY_FOLDER: Readonly<Record<string, string>> = {
  prds: 'prd',
  rfcs: 'rfc',
  adrs: 'adr',
  epics: 'epic',
  specs: 'spec',
  problems: 'problem',
  solutions: 'solution',
  evidence: 'evidence',
  notes: 'note',
  refresh: 'refresh',
  memory: 'memory',
};
const WORK_KINDS: Readonly<Record<string, WorkKind>> = {
  epic: 'ingot',
  prd: 'requirement',
  problem: 'defect',
};
/** Once these are active they are in force, and there is nothing left to do. */
const RECORDS = ['adr', 'note', 'refresh'];
const STATUSES: Readonly<Record<string, WorkStatus>> = { stale: 'banked', deprecated: 'rejected' };
const ADR_STATUSES = new Map([
  ['draft', 'proposed'],
  ['active', 'accepted'],
]);

export interface ForgeplanLink extends Reference {
  readonly relation: string;
}

/** Any Forgeplan artifact, in that tool's own terms. All but evidence and memories are work items too. */
export interface ForgeplanArtifact extends Fact {
  readonly id: string;
  readonly kind: string;
  readonly title: string;
  readonly status: string;
  readonly validUntil?: string;
  readonly links: readonly ForgeplanLink[];
  readonly evidence?: EvidenceFields;
}

export const forgeplanArtifacts = factType<ForgeplanArtifact>(({ id }) => workKey(id));
export const forgeplanLinks = factType<ForgeplanLink>(({ target }) => workKey(target));

export const forgeplan: NeighbourClass = {
  name: 'forgeplan-artifact',
  keeper: {
    tool: 'forgeplan',
    hasOwnNames: true,
    recognises: ({ text }) => text.startsWith('---') && /^id:/m.test(text) && /^(?:kind|depth):/m.test(text),
  },
  homes: () =>
    Object.keys(KIND_BY_FOLDER).map((folder) => ({ path: `.forgeplan/${folder}`, pattern: /^[^/]+\.md$/ })),
  holdsPlan: true,
  read,
};

function read(reader: Reader): void {
  const { markdown, file } = reader;
  const data = markdown.frontMatter?.root;
  const id = data?.get('id').text;
  if (!data || id === undefined) return;
  const kind = KIND_BY_FOLDER[file.path.split('/')[1] ?? ''] ?? 'note';
  const artifact: ForgeplanArtifact = {
    id,
    kind,
    at: data.get('id'),
    title: data.get('title').text ?? id,
    status: data.get('status').text?.toLowerCase() ?? 'draft',
    validUntil: data.get('valid_until').text,
    links: data.get('links').items.flatMap(linkOf),
    evidence: kind === 'evidence' ? readEvidenceFields(markdown) : undefined,
  };
  const epics = namedIn(data.get('parent_epic')).map((epic) => ({ ...epic, relation: 'parent_epic' }));
  reader.add(forgeplanArtifacts, artifact);
  for (const link of [...artifact.links, ...epics]) {
    reader.add(forgeplanLinks, link);
    // The target may be evidence, which is no work item.
    reader.add(workReferences, { ...link, isLoose: true });
  }
  if (kind !== 'evidence' && kind !== 'memory') addWork(reader, artifact, epics[0]);
}

function linkOf(link: Field): ForgeplanLink[] {
  const relation = link.get('relation').text?.toLowerCase().replace('-', '_') ?? 'informs';
  return namedIn(link.get('target')).map((target) => ({ ...target, relation }));
}

function addWork(reader: Reader, artifact: ForgeplanArtifact, epic: Reference | undefined): void {
  const { id, at, title, kind, status, links } = artifact;
  const related = (...relations: string[]): ForgeplanLink[] =>
    links.filter(({ relation, target }) => relations.includes(relation) && !/^(?:EVID|mem)-/i.test(target));
  const workStatus = status === 'active' && RECORDS.includes(kind) ? 'done' : statusOf(status, STATUSES);
  addWorkEntry(reader, {
    id,
    at,
    title,
    origin: 'neighbour',
    source: 'forgeplan',
    kind: WORK_KINDS[kind] ?? 'other',
    type: kind,
    status: workStatus,
    reason: workStatus === 'banked' ? status : undefined,
    parent: epic ?? related('refines')[0],
    dependsOn: related('based_on', 'depends_on'),
  });
  if (kind !== 'adr') return;
  const workItems = related('informs', 'based_on', 'refines', 'supports').map(({ target }) => target);
  reader.add(decisionRecords, {
    id,
    at,
    title,
    kind,
    status: ADR_STATUSES.get(status) ?? status,
    workItems,
    link: at.file.path,
    source: 'forgeplan',
  });
}
