import type { ArtifactClass } from '../artifact-class';
import { outlineEntries } from './outline-entries';
import { recordWork } from './record-work';
import { familyOf } from './work-id';

export const roadmap: ArtifactClass = {
  name: 'roadmap',
  homes: () => [{ path: 'docs/ROADMAP.md' }],
  holdsPlan: true,
  read(reader) {
    // A dotted number in a roadmap is a version.
    const entries = outlineEntries(reader.markdown, 'roadmap').filter(({ id }) => familyOf(id) !== 'dotted');
    recordWork(reader, entries);
  },
};
