import * as z from 'zod';
import type { ArtifactClass } from '../artifact-class';
import { pathReferences, referencesIn, workReferences } from '../references';
import { addListedArtifacts, listedArtifacts } from '../session/artifact-manifest';
import { EVIDENCE_ROOT, packFolderOf, packRecords } from './pack-record';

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
    for (const artifact of reader.facts.of(listedArtifacts)) reader.add(pathReferences, artifact);
    reader.add(packRecords, {
      at: reader.file.top,
      folder,
      form: 'manifest',
      title: data.get('title').text,
      mentions: stated.map(({ target }) => ({ id: target, isStated: true })),
    });
  },
};
