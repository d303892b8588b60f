import { excerpt } from '../../text/wording';
import type { Root } from '../root';
import { type Item, joined, tooltip } from './item';

const SHORT_HASH_LENGTH = 7;

export function commitItems(root: Root, workId: string): Item[] {
  return root.commits.of(workId).map(({ hash, subject, author, date, refs }) => ({
    key: `commit:${hash}`,
    look: () => ({
      label: excerpt(subject),
      description: joined(hash.slice(0, SHORT_HASH_LENGTH), author, date.slice(0, 10)),
      tooltip: tooltip(subject, { Commit: hash, Author: author, Date: date, 'Work items': refs.join(', ') }),
      icon: { id: 'git-commit' },
      tags: ['commit'],
      input: { commit: hash },
      copyText: hash,
    }),
  }));
}
