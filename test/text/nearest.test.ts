import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nearest, Spellings } from '../../server/src/text/nearest';
import { SortedWords } from '../../server/src/text/sorted-words';
import { Suggestions } from '../../server/src/text/suggestions';

const word = fc.string({
  unit: fc.constantFrom('M', 'm', 'E', '1', '2', '.', 'ſ', 'S'),
  minLength: 1,
  maxLength: 9,
});

test('the index finds what a look at every candidate finds', () => {
  const property = fc.property(word, fc.array(word, { maxLength: 60, size: 'max' }), (typed, candidates) => {
    const spellings = new Spellings(candidates);
    const best = nearest(typed, candidates);
    const others = candidates.filter((candidate) => candidate !== best);
    // The first few questions are answered without it.
    for (let round = 0; round < 33; round++) {
      expect(spellings.nearest(typed)).toBe(best);
      expect(spellings.nearest(typed, 2, (other) => other !== best)).toBe(nearest(typed, others, 2));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('an answer that was kept while candidates came and went is the one that a fresh look gives', () => {
  const words = (maxLength: number) => fc.array(word, { maxLength, size: 'max' });
  const change = fc.record({
    at: fc.nat(20),
    removed: fc.nat(2),
    added: words(2),
    skipped: fc.nat(3),
    isRebuilt: fc.nat(9).map((draw) => draw === 5),
  });
  const isWanted = (candidate: string) => !candidate.startsWith('.');
  const property = fc.property(words(5), words(20), fc.array(change), (questions, first, changes) => {
    const suggestions = new Suggestions(() => isWanted);
    const present = new Set(first);
    let candidates = new SortedWords(present);
    for (const { at, removed, added, skipped, isRebuilt } of changes) {
      for (const each of [...candidates.words.slice(at, at + removed), ...added]) {
        if (!present.delete(each)) present.add(each);
        candidates.toggle(each);
      }
      const sorted = [...present].sort();
      expect(candidates.words).toEqual(sorted);
      if (isRebuilt) candidates = new SortedWords(present);
      for (const typed of questions.slice(skipped))
        expect(suggestions.nearest(typed, candidates)).toBe(nearest(typed, sorted.filter(isWanted)));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
