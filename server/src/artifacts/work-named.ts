import type { Located } from '../text/text-file';
import { followsScheme, idLikeWords, isUnmistakable } from './plan/mentions';
import { intendedFamilyOf } from './plan/work-id';
import type { Reader } from './reader';
import { workReferences } from './references';

/**
 * Records and returns the ids in a place meant for work items, where a title may stand too. Amid a title, a word
 * such as 2.0 may be a version, so it raises no finding.
 */
export function readWorkNamed(reader: Reader, place: Located | undefined): string[] {
  if (!place) return [];
  const ids: string[] = [];
  let isAmidProse = false;
  let from = place.span.start;
  for (const { target, at } of idLikeWords(place)) {
    isAmidProse ||=
      from < at.span.start &&
      /\p{L}/u.test(place.file.text.slice(from, at.span.start).replace(/\band\b/, ''));
    from = at.span.end;
    if (!followsScheme(target) && intendedFamilyOf(target) !== 'wbs' && (isAmidProse || /[/\\]/.test(target)))
      continue;
    reader.add(workReferences, { target, at, isLoose: isAmidProse && !isUnmistakable(target) });
    ids.push(target);
  }
  return [...new Set(ids)];
}
