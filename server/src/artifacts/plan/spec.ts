import * as z from 'zod';
import type { Field } from '../../text/field';
import type { Markdown } from '../../text/markdown';
import { plainText } from '../../text/markdown-syntax';
import { columnOf } from '../../text/table';
import type { ArtifactClass } from '../artifact-class';
import { factType } from '../fact';
import { type Reference, referencesIn, workKey } from '../references';
import { dependenciesIn } from './dependencies';
import { kindNamed, kindUnder } from './labelled-id';
import { canBeId } from './mentions';
import { TASK_BOX } from './outline-entries';
import { chosen, filledIn } from './placeholder';
import { recordWork } from './record-work';
import { identifySpec, type SpecIdentity } from './spec-identity';
import { readPhase, readStatus } from './status-words';
import { tableEntries } from './table-entries';
import { REQUIREMENTS_ROOT } from './wbs';
import type { WorkEntry } from './work-entry';

const NOT_A_TEMPLATE = /^(?!(?:.*[/._-])?templates?(?:\/|\.md$)).*\.md$/i;
const LISTS_WORK = /\b(?:task|spark|story|epic) id\b/i;
const RELATED = ['related_requirements', 'related_ingots', 'related_forge_sparks'];

/** The id of each file that claims to be an item's one spec. */
export const specClaims = factType<Reference>((claim) => workKey(claim.target));

/** A milestone, epic, story, task, requirement or defect in a file of its own. */
export const spec: ArtifactClass = {
  name: 'spec',
  homes: () => [
    { path: REQUIREMENTS_ROOT, pattern: NOT_A_TEMPLATE },
    { path: 'docs/defects', pattern: /^DEF-\d[^/]*\/defect\.md$/i },
  ],
  holdsPlan: true,
  read(reader) {
    const { markdown } = reader;
    // The methodology gives a spec's front matter no contract, so any that parses is accepted.
    const data = reader.frontMatter(z.unknown());
    const identity = identifySpec(markdown, data);
    if (identity?.isClaim) reader.add(specClaims, { target: identity.id, at: identity.at });
    const tables = LISTS_WORK.test(reader.file.text) ? markdown.tables : [];
    const listed = tables
      .filter((table) => table.header.cells.some((cell) => LISTS_WORK.test(cell.text)))
      .flatMap((table) => tableEntries(table, 'listing'));
    const related = RELATED.flatMap((key) => idsIn(data.get(key)));
    recordWork(reader, identity ? [specEntry(identity, data, markdown), ...listed] : listed, related);
  },
};

function specEntry({ id, at, title, label }: SpecIdentity, data: Field, markdown: Markdown): WorkEntry {
  const type = chosen(data.get('type').text)?.toLowerCase();
  const dependencies = [...data.get('dependencies').items, ...data.get('depends_on').items];
  return {
    id,
    at,
    origin: 'spec',
    title: filledIn(data.get('title').text) ?? title,
    kind: kindNamed(type) ?? kindUnder(label, id),
    type: kindNamed(type) ? undefined : type,
    status: readStatus(data.get('status').text),
    parent: idsIn(data.get('parent'))[0],
    dependsOn: dependencies.flatMap((item) =>
      /[\s,]/.test(item.text ?? '') ? dependenciesIn(item, id) : idsIn(item),
    ),
    phase: readPhase(data.get('phase').text),
    estimate: chosen(data.get('est_fib').text ?? data.get('estimate').text),
    controls: data.get('controls').texts,
    get acceptance(): string[] {
      const stated = data.get('acceptance_criteria').texts;
      return stated.length > 0 ? stated : criteriaIn(markdown);
    },
  };
}

function idsIn(field: Field): Reference[] {
  return referencesIn(field).filter(({ target }) => canBeId(target));
}

/** The section's outermost list items, else its table's rows, else its paragraphs. */
function criteriaIn(markdown: Markdown): string[] {
  const section = markdown.section('acceptance criteria', 'acceptance', 'done when', 'definition of done');
  if (!section) return [];
  const blocks = markdown.blocksIn(section);
  const textsOf = (kind: string): string[] =>
    blocks
      .filter((block) => block.kind === kind && block.level <= 1)
      .map((block) => plainText(block.markdown.replace(TASK_BOX, '')));
  const rows = markdown.tablesIn(section).flatMap((table) => {
    const column = columnOf(table, '#', 'id') === 0 ? 1 : 0;
    return table.rows.map((row) => row.cells[column]?.text);
  });
  const found = [textsOf('item'), rows, textsOf('paragraph')].find((texts) => texts.length > 0) ?? [];
  return found.flatMap((text) => filledIn(text) ?? []);
}
