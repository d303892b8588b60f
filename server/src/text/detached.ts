/** V8 copies a shorter piece when it cuts one. */
const SHORTEST_SHARED = 13;

/** For a word that outlasts its file. A piece cut from a text keeps all of that text in memory, and a copy does not. */
export function detached(word: string): string {
  return word.length < SHORTEST_SHARED ? word : [word.slice(0, 1), word.slice(1)].join('');
}
