import type { Host } from '../host/host';
import { editBetween } from '../text/edit';
import type { TextFile } from '../text/text-file';
import { ALWAYS_FITS, budgetFor, weightOf } from './memory-cost';

interface Saved {
  readonly file: TextFile;
  readonly stamp: string;
}

/** What is remembered of a file while an editor has it open, so that a keystroke in a large one costs little. */
export class OpenFile {
  private saved: Saved | undefined;
  private weighed = { text: '', weight: 0 };

  constructor(private readonly path: string) {}

  /** What was last read from disk, if it is still there. */
  savedOn(host: Host): Saved | undefined {
    return this.saved && this.saved.stamp === host.stat(this.path)?.stamp ? this.saved : undefined;
  }

  /** A small file is read again instead, which is as quick, and surer. */
  rememberSaved(saved: Saved): void {
    const { file } = saved;
    this.saved = file.text.length > ALWAYS_FITS ? saved : undefined;
    // So that the first keystroke has as little to count as any other.
    if (this.saved) this.weigh(file.text);
  }

  fitsInMemory(text: string, isHeld: boolean): boolean {
    return text.length <= ALWAYS_FITS || this.weigh(text) <= budgetFor(this.path, isHeld);
  }

  /** Only what differs from the text that was weighed last is counted. */
  private weigh(text: string): number {
    const { text: before, weight } = this.weighed;
    const { span, text: added } = editBetween(before, text);
    const weightOfText = (part: string): number => weightOf(this.path, Buffer.from(part));
    this.weighed = {
      text,
      weight: weight - weightOfText(before.slice(span.start, span.end)) + weightOfText(added),
    };
    return this.weighed.weight;
  }
}
