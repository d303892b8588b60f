import { BatchTimer } from './batch-timer';

const TYPING_PAUSE_MS = 500;

/**
 * Tells the client that its views may have changed, but not in the middle of typing. The client answers by asking for
 * every view, which takes in the next key, which is a change again: in a large workspace that fills a core.
 */
export class ChangeNotice {
  private readonly timer = new BatchTimer(() => this.release());
  private isHeld = false;
  private isOwed = false;

  constructor(private readonly notify: () => void) {}

  send(): void {
    this.isOwed = this.isHeld;
    if (!this.isHeld) this.notify();
  }

  holdForTyping(): void {
    this.isHeld = true;
    this.timer.delay(TYPING_PAUSE_MS);
  }

  release(): void {
    this.isHeld = false;
    if (this.isOwed) this.send();
  }
}
