import { setImmediate as nextTurn } from 'node:timers/promises';

const STRETCH_MS = 100;

/** SQLite is read synchronously, so long work has to pause to show progress and to hear of a cancellation. */
export class Pace {
  status = '';
  private lastPause = 0;

  constructor(
    readonly signal?: AbortSignal,
    private readonly progress?: (message: string) => void,
  ) {}

  async pause(): Promise<void> {
    if (performance.now() - this.lastPause > STRETCH_MS) {
      this.progress?.(this.status);
      await nextTurn();
      this.lastPause = performance.now();
    }
    this.signal?.throwIfAborted();
  }
}
