import * as z from 'zod';
import type { ArtifactClass } from '../artifact-class';
import { problems } from '../reader';
import { pathReferences, referencesIn, workReferences } from '../references';
import { addListedArtifacts, listedArtifacts } from '../session/artifact-manifest';
import { EVIDENCE_ROOT, packFolderOf, packRecords } from './pack-record';
import { evidencePieces, pieceOf } from './piece';

/** The methodology leaves its shape to the team. */
const anyObject = z.looseObject({});

export const packManifest: ArtifactClass = {
  name: 'evidence-manifest',
  homes: () => [{ path: EVIDENCE_ROOT, pattern: /^[^/]+\/manifest\.json$/ }],
  read(reader) {
    const data = reader.data(anyObject);
    const stated = referencesIn(data.get('work_item_refs'));
    for (const reference of stated) reader.add(workReferences, reference);
    const folder = packFolderOf(reader.file.path) ?? '';
    addListedArtifacts(reader, data, folder);
    const listed = reader.facts.of(listedArtifacts);
    const entries = data.get('artifacts');
    // An entry that is passed over, or lost to a syntax error, may be the one that refutes.
    const isMalformed = reader.facts.of(problems).length > 0 || entries.items.length !== listed.length;
    for (const artifact of listed) {
      reader.add(pathReferences, artifact);
      if (!isMalformed) reader.add(evidencePieces, pieceOf(artifact));
    }
    reader.add(packRecords, {
      at: reader.file.top,
      folder,
      form: 'manifest',
      isMalformed,
      title: data.get('title').text,
      mentions: stated.map(({ target }) => ({ id: target, isStated: true })),
    });
  },
};
