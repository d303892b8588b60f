import { count } from '../../text/wording';
import { type EvidencePack, evidencePacks } from '../../workspace/evidence';
import type { Root } from '../root';
import { fileItem } from './file-item';
import { type Item, joined, tooltip, type View } from './item';
import { workMention } from './work-look';

export const evidenceView: View = (root) => evidencePacks(root.workspace).map((pack) => packItem(root, pack));

export function packItem(root: Root, pack: EvidencePack): Item {
  const { id, folder, covers, files } = pack;
  return {
    key: `pack:${id}`,
    look: () => ({
      label: id,
      description: joined(covers.join(', '), count(files.length, 'file')),
      tooltip: tooltip(pack.title, { Covers: covers.join(', ') || 'no work item', Folder: folder }),
      icon: { id: 'package' },
      location: root.locationOf(pack.at),
      tags: ['pack', 'evidence'],
      input: { pack: id },
      copyText: id,
    }),
    children: () => [
      ...covers.map((work) => workMention(root, work)),
      ...files.map((path) => fileItem(root, path, folder)),
    ],
  };
}
