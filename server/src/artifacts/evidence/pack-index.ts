import * as z from 'zod';
import { findManagedBlock } from '../../text/managed-block';
import type { ArtifactClass } from '../artifact-class';
import { isUnmistakable, mentionsIn } from '../plan/mentions';
import { filledIn } from '../plan/placeholder';
import { type Reference, referencesIn, workReferences } from '../references';
import { EVIDENCE_ROOT, INDEX_BLOCK, packFolderOf, packRecords } from './pack-record';

/** What precedes an id that opens a list item or a table row, or follows a label such as `Covers:`. */
const LISTED = /^\s*(?:[-*+|]|\d+\.)(?: \[[ x]\])?[\s*_`[]*$|^[\s*_-]*(?:covers|work items?|sparks?)[*_]*:/i;

export const packIndex: ArtifactClass = {
  name: 'evidence-index',
  homes: () => [{ path: EVIDENCE_ROOT, pattern: /^[^/]+\/(?:README|INDEX)\.md$/i }],
  read(reader) {
    const { markdown, file } = reader;
    const data = reader.frontMatter(z.unknown());
    const stated = referencesIn(data.get('work_item_refs'));
    // Our own list only repeats the manifest, and an id in a command or a file's name there covers nothing.
    const block = findManagedBlock(file, INDEX_BLOCK);
    const isOurs = ({ at }: Reference): boolean =>
      block.state === 'intact' && at.span.start >= block.span.start && at.span.start < block.span.end;
    const mentioned = mentionsIn(markdown)
      .filter((mention) => !isOurs(mention))
      .map((mention) => ({ ...mention, isLoose: !isListed(mention) }));
    for (const reference of [...stated, ...mentioned]) reader.add(workReferences, reference);
    reader.add(packRecords, {
      at: file.top,
      folder: packFolderOf(file.path) ?? '',
      form: 'index',
      title: filledIn(data.get('title').text ?? markdown.title),
      mentions: [
        ...stated.map(({ target }) => ({ id: target, isStated: true })),
        ...mentioned.map(({ target }) => ({ id: target, isStated: isUnmistakable(target) })),
      ],
    });
  },
};

function isListed({ target, at: { file, span } }: Reference): boolean {
  if (!isUnmistakable(target)) return false;
  const start = file.lineStart(file.position(span.start).line);
  return LISTED.test(file.text.slice(start, Math.min(span.start, start + 80)));
}
