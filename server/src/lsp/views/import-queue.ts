import { excerpt } from '../../text/wording';
import { importedRecords } from '../../workspace/imports';
import { joined, tooltip, type View } from './item';

/** The imported records that wait for a decision, oldest first. */
export const importQueueView: View = (root) =>
  importedRecords(root.workspace)
    .filter(({ status }) => status === 'pending')
    .map(({ id, title, draftClass, confidence, timestamp, at }) => ({
      key: `record:${id}`,
      look: () => ({
        label: excerpt(title),
        description: joined(draftClass, timestamp?.slice(0, 10)),
        tooltip: tooltip(title, { Class: draftClass, Confidence: confidence, Began: timestamp }),
        icon: { id: 'comment-discussion' },
        location: root.locationOf(at),
        tags: ['import-record'],
        input: { record: id },
        copyText: id,
      }),
    }));
