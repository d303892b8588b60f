import type { Host } from '../host/host';
import { differingParts } from '../text/difference';
import { TextFile } from '../text/text-file';
import { ALWAYS_FITS, type Arrival, budgetFor, weightOf } from './memory-cost';

interface Saved {
  readonly file: TextFile;
  readonly stamp: string;
}

/** What is remembered of a file while an editor has it open, so that a keystroke in a large one costs little. */
export class OpenFile {
  private saved: Saved | undefined;
  private weighed = { file: new TextFile('', ''), weight: 0 };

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
    if (this.saved) this.weigh(file);
  }

  fitsInMemory(file: TextFile, arrival: Arrival): boolean {
    return file.text.length <= ALWAYS_FITS || this.weigh(file) <= budgetFor(this.path, arrival);
  }

  /** Only what differs from the text that was weighed last is counted. */
  private weigh(file: TextFile): number {
    const { file: before, weight } = this.weighed;
    const [removed, added] = differingParts(before, file);
    const weightOfText = (part: string): number => weightOf(this.path, Buffer.from(part));
    this.weighed = { file, weight: weight - weightOfText(removed) + weightOfText(added) };
    return this.weighed.weight;
  }
}
