import type { Root } from '../root';
import { asText, type Item } from './item';

/** Named by its path from `folder`, if it lies there. */
export function fileItem(root: Root, path: string, folder: string): Item {
  return {
    key: `file:${path}`,
    look: () => ({
      label: path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : path,
      tooltip: asText(path),
      icon: { id: 'file' },
      location: { uri: root.uriOf(path) },
      tags: ['file'],
      copyText: path,
    }),
  };
}
