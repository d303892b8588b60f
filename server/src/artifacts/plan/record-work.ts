import { Field } from '../../text/field';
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
  const stated = [...references];
  for (const entry of entries) {
    addWorkEntry(reader, entry);
    // A parent taken from the heading above is written nowhere in the row.
    if (entry.parent && entry.parent.at !== entry.at) stated.push(entry.parent);
    for (const dependency of entry.dependsOn ?? []) stated.push(dependency);
  }
  // Front matter is placed only on demand, and mentions never lie in it.
  const startOf = ({ at }: Reference | WorkEntry): number[] => (at instanceof Field ? [] : [at.span.start]);
  const taken = new Set<number>();
  const addOnce = (reference: Reference): void => {
    const [start] = startOf(reference);
    if (start === undefined || !taken.has(start)) reader.add(workReferences, reference);
    if (start !== undefined) taken.add(start);
  };
  stated.forEach(addOnce);
  for (const start of entries.flatMap(startOf)) taken.add(start);
  mentionsIn(reader.markdown).forEach(addOnce);
}
