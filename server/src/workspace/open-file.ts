import { editBetween } from '../text/edit';
import type { TextFile } from '../text/text-file';
import { ALWAYS_FITS, budgetFor, weightOf } from './memory-cost';

/** What is remembered of a file while an editor has it open, so that a keystroke in a large one costs little. */
export class OpenFile {
  private saved: { readonly bytes: Uint8Array; readonly file: TextFile } | undefined;
  private weighed = { text: '', weight: 0 };

  constructor(private readonly path: string) {}

  /** The text of these bytes, if they are those that were last on disk. */
  knownTextOf(bytes: Uint8Array): TextFile | undefined {
    return this.saved && Buffer.compare(this.saved.bytes, bytes) === 0 ? this.saved.file : undefined;
  }

  rememberSaved(bytes: Uint8Array, file: TextFile): void {
    this.saved = { bytes: Uint8Array.prototype.slice.call(bytes), file };
    // So that the first keystroke has as little to count as any other.
    this.fitsInMemory(file.text);
  }

  fitsInMemory(text: string): boolean {
    return text.length <= ALWAYS_FITS || this.weigh(text) <= budgetFor(this.path);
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
