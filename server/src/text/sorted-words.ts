/** A set of words in order, which remembers each that came or went. */
export class SortedWords {
  private current: readonly string[];
  private readonly toggled: string[] = [];

  constructor(words: Iterable<string>) {
    this.current = [...words].sort();
  }

  /** Another array after each change. */
  get words(): readonly string[] {
    return this.current;
  }

  /** The oldest first. */
  get changes(): readonly string[] {
    return this.toggled;
  }

  /** Adds a word that is not there, and removes one that is. */
  toggle(word: string): void {
    const { current } = this;
    let place = 0;
    for (let end = current.length; place < end;) {
      const middle = (place + end) >> 1;
      if ((current[middle] ?? word) < word) place = middle + 1;
      else end = middle;
    }
    this.current = current[place] === word ? current.toSpliced(place, 1) : current.toSpliced(place, 0, word);
    this.toggled.push(word);
  }
}
