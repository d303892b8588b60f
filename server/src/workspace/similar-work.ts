import MiniSearch from 'minisearch';
import { type WorkItem, workItems } from './work';
import type { Workspace } from './workspace';

export interface SimilarWork {
  readonly item: WorkItem;
  /** The share of words that the two titles have in common, from 0 to 1. */
  readonly score: number;
  readonly isNearDuplicate: boolean;
}

const WORTH_SHOWING = 0.5;
const NEAR_DUPLICATE = 0.8;
const MOST_SHOWN = 5;
const FILLERS = new Set(['a', 'an', 'and', 'for', 'of', 'the', 'to', 'with']);

/** The items whose titles are most like this one, the closest first. Word order, plurals and typos aside. */
export function similarWork(workspace: Workspace, title: string): SimilarWork[] {
  const items = workItems(workspace);
  const wanted = wordsOf(title);
  return workspace
    .derive(titleIndex)
    .search(title, { fuzzy: (word) => (word.length > 5 && !/\d/.test(word) ? 1 : false) })
    .flatMap(({ id, terms, queryTerms }) => {
      const item = items[Number(id)];
      if (!item) return [];
      const own = wordsOf(item.title);
      const shared = Math.min(terms.length, queryTerms.length);
      const score = Math.round((200 * shared) / (wanted.length + own.length)) / 100;
      // Step 1 and step 2 are different work, however long their titles.
      const isNearDuplicate = score >= NEAR_DUPLICATE && numbersIn(own) === numbersIn(wanted);
      return score >= WORTH_SHOWING ? { item, score, isNearDuplicate } : [];
    })
    .sort((a, b) => Number(b.isNearDuplicate) - Number(a.isNearDuplicate) || b.score - a.score)
    .slice(0, MOST_SHOWN);
}

function titleIndex(workspace: Workspace): MiniSearch {
  const index = new MiniSearch({ fields: ['title'], tokenize: wordsOf });
  index.addAll(workItems(workspace).map(({ title }, id) => ({ id, title })));
  return index;
}

function wordsOf(text: string): string[] {
  const words = text.toLowerCase().match(/[\p{L}\p{M}\d]+/gu) ?? [];
  const telling = words.filter((word) => !FILLERS.has(word));
  return [...new Set(telling.map((word) => word.replace(/(?<=\p{L}{2}[^s])s$/u, '')))];
}

function numbersIn(words: readonly string[]): string {
  return words
    .filter((word) => /\d/.test(word))
    .sort()
    .join(' ');
}
