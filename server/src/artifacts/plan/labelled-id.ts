import type { Cell } from '../../text/table';
import type { Reference } from '../references';
import { canBeId, followsScheme, idLikeWords, isUnmistakable, locate } from './mentions';
import { filledIn } from './placeholder';
import type { WorkKind } from './work-entry';
import { familyOf, impliedKind } from './work-id';

const KINDS: ReadonlyMap<string, WorkKind> = new Map([
  ['milestone', 'product_spark'],
  ['product spark', 'product_spark'],
  ['ore', 'ore'],
  ['epic', 'ingot'],
  ['story', 'ingot'],
  ['user story', 'ingot'],
  ['ingot', 'ingot'],
  ['task', 'spark'],
  ['spark', 'spark'],
  ['forge spark', 'spark'],
  ['defect', 'defect'],
  ['requirement', 'requirement'],
]);
const LABEL = new RegExp(`^(${[...KINDS.keys()].join('|')})[\\s:—–]+`, 'i');
const ID_AND_TITLE = /^\[?([^\s:—–\]]+?)\.?\]?(?:$|(\s*[:—–]|\s+-+(?=\s))|\s)(.*)$/su;

/** Text such as `Epic: M1E1 — Name`. */
export interface LabelledId {
  readonly id: string;
  readonly title?: string;
  readonly label?: string;
  /** Whether a dash, a colon or the end of the text follows the id. */
  readonly standsApart: boolean;
}

/** The kind that a word such as `story` or `product_spark` names. */
export function kindNamed(word: string | undefined): WorkKind | undefined {
  return word === undefined ? undefined : KINDS.get(word.toLowerCase().replace(/[_-]/g, ' '));
}

/** A label decides only where the id does not: a table of stories may well list a task. */
export function kindUnder(label: string | undefined, id: string): WorkKind | undefined {
  const family = familyOf(id);
  return family !== 'wbs' && (family === 'dotted' || impliedKind(id) === 'other')
    ? kindNamed(label)
    : undefined;
}

export function splitLabelledId(text: string): LabelledId | undefined {
  const bare = text.replace(/^[^\p{L}\d#[]+/u, '');
  const label = LABEL.exec(bare);
  const [, id, separator, rest = ''] = ID_AND_TITLE.exec(bare.slice(label?.[0].length)) ?? [];
  if (id === undefined || !canBeId(id)) return undefined;
  const standsApart = separator !== undefined || rest === '';
  return { id, title: filledIn(rest.trim()), label: label?.[1], standsApart };
}

/** The item that a heading declares. `3.1 Scope` and `M1 review` declare none. */
export function idInHeading(text: string): LabelledId | undefined {
  const found = splitLabelledId(text) ?? { id: '', standsApart: false };
  const { id, label, standsApart } = found;
  if (label && (followsScheme(id) || (standsApart && /\p{L}.*\d/u.test(id)))) return found;
  if (isUnmistakable(id) || (standsApart && followsScheme(id) && /^[A-Z]/.test(id))) return found;
  const unnumbered = text.replace(/^\d[\d.]*\s+/, '');
  return unnumbered === text ? undefined : idInHeading(unnumbered);
}

/** The items that a cell names: one id with or without its title, or a list of ids. */
export function idsInCell(cell: Cell | undefined): (Reference & { readonly title?: string })[] {
  if (!cell) return [];
  const written = cell.text;
  if (familyOf(written) === 'wbs') return [{ target: written, at: locate(written, cell) }];
  const text = filledIn(written);
  if (text === undefined) return [];
  if (canBeId(text) && !text.includes('/')) return [{ target: text, at: locate(text, cell) }];
  const listed = text.split(/[\s,;/&+–]+/).filter((word) => word !== 'and');
  if (listed.every(followsScheme)) return idLikeWords(cell);
  const found = splitLabelledId(text);
  if (!found || !(followsScheme(found.id) || (found.standsApart && /\d/.test(found.id)))) return [];
  return [{ target: found.id, at: locate(found.id, cell), title: found.title }];
}
