/** Changes that never pause are still followed this often. */
const LONGEST_WAIT_MS = 2000;

/** Runs `action` once a burst of calls to `delay` has paused. */
export class BatchTimer {
  private timer: NodeJS.Timeout | undefined;
  private deadline = Infinity;

  constructor(private readonly action: () => void) {}

  delay(pauseMs: number): void {
    const now = performance.now();
    this.deadline = Math.min(this.deadline, now + LONGEST_WAIT_MS);
    clearTimeout(this.timer);
    this.timer = setTimeout(
      () => {
        this.cancel();
        this.action();
      },
      Math.min(pauseMs, this.deadline - now),
    );
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.deadline = Infinity;
  }
}
