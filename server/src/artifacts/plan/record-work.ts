import { Field } from '../../text/field';
import type { Located } from '../../text/text-file';
import type { Reader } from '../reader';
import { type Reference, workReferences } from '../references';
import { mentionsIn } from './mentions';
import { type WorkEntry, addWorkEntry } from './work-entry';

/** Records a file's entries and the ids that it names, each place once. */
export function recordWork(
  reader: Reader,
  entries: readonly WorkEntry[],
  references: readonly Reference[] = [],
): void {
  const taken = new Uint8Array(reader.file.text.length + 1);
  const take = (at: Located): boolean => {
    // Front matter is placed only on demand, and mentions never lie in it.
    if (at instanceof Field) return true;
    const { start } = at.span;
    const isFree = !taken[start];
    taken[start] = 1;
    return isFree;
  };
  const addOnce = (reference: Reference): void => {
    if (take(reference.at)) reader.add(workReferences, reference);
  };
  references.forEach(addOnce);
  for (const entry of entries) {
    addWorkEntry(reader, entry);
    // A parent taken from the heading above is written nowhere in the row.
    if (entry.parent && entry.parent.at !== entry.at) addOnce(entry.parent);
    entry.dependsOn?.forEach(addOnce);
  }
  for (const { at } of entries) take(at);
  for (const mention of mentionsIn(reader.markdown, (start) => taken[start] === 1))
    reader.add(workReferences, mention);
}
