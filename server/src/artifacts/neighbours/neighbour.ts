/** What the read-only adapters for other planning tools have in common. */
import type { Field } from '../../text/field';
import type { TextFile } from '../../text/text-file';
import type { ArtifactClass, Keeper } from '../artifact-class';
import { type WorkEntry, addWorkEntry, type WorkStatus } from '../plan/work-entry';
import { readStatus } from '../plan/status-words';
import type { Reader } from '../reader';
import { type Reference, workReferences } from '../references';
import type { Tool } from './tools';

export interface NeighbourClass extends ArtifactClass {
  readonly keeper: Keeper;
}

export type Item = Omit<WorkEntry, 'origin' | 'source'>;

/** `implied` links follow from the item's place in the file, and so are written nowhere. */
export function declare(
  reader: Reader,
  source: Tool,
  item: Item,
  implied: Pick<Item, 'parent' | 'dependsOn'> = {},
): void {
  addWorkEntry(reader, { ...item, ...implied, origin: 'neighbour', source });
  for (const reference of [item.parent ?? [], item.dependsOn ?? []].flat())
    reader.add(workReferences, reference);
}

/** The id of an item that is unique only in its plan. */
export function qualified(plan: string, id: string): string {
  return `${plan}/${slugOf(id)}`;
}

/** An id has no spaces, so that it can be typed in a commit message. */
export function slugOf(name: string): string {
  return name.trim().replace(/\s+/g, '-');
}

/** The items that a list names, within `plan` if their ids are unique only there. */
export function namedIn(list: Field, plan?: string): Reference[] {
  return list.items.flatMap((at) => {
    const { text } = at;
    return text === undefined ? [] : { at, target: plan === undefined ? text : qualified(plan, text) };
  });
}

/** A tool's own words come first. Whatever else people write is read as in a Forge plan. */
export function statusOf(
  word: string | undefined,
  own: Readonly<Record<string, WorkStatus>>,
): WorkStatus | undefined {
  const key = word?.toLowerCase() ?? '';
  return Object.hasOwn(own, key) ? own[key] : readStatus(word);
}

/** Judges JSON by its text, so that a file with a syntax error is still known for whose it is. */
export function hasKeys({ text }: TextFile, ...keys: readonly string[]): boolean {
  return keys.every((key) => new RegExp(String.raw`"(?:${key})"\s*:`).test(text));
}
