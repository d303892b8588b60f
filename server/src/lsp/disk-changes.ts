import { GIT_STATE } from '../workspace/changed-paths';

/** So many paths at once are no one's typing, and more are likely on their way. */
const FLOOD_PATHS = 50;
const FLOOD_PAUSE_MS = 1000;
/** Git also holds its lock while a commit message is written, and leaves it behind when it crashes. */
const LONGEST_FLOOD_MS = 15_000;

/**
 * The changes to one root that wait to be taken in. A checkout is reported in parts, over seconds, and the parts by
 * themselves would raise findings that are true of neither branch.
 */
export class DiskChanges {
  private readonly paths = new Set<string>();
  private firstAt = 0;
  private lastAt = 0;
  private lockedAt = -Infinity;
  private unlockedAt = -Infinity;

  constructor(private readonly now: () => number = () => performance.now()) {}

  get isEmpty(): boolean {
    return this.paths.size === 0;
  }

  /** Whether they come from git, or in great numbers. */
  get isFlood(): boolean {
    const files = this.paths.size - (this.paths.has(GIT_STATE) ? 1 : 0);
    const isFromGit = this.isLocked || this.firstAt - this.unlockedAt < FLOOD_PAUSE_MS;
    return files >= (isFromGit ? 1 : FLOOD_PATHS);
  }

  get isFlooding(): boolean {
    const now = this.now();
    if (!this.isFlood || now - this.firstAt > LONGEST_FLOOD_MS) return false;
    return this.isLocked || now - this.lastAt < FLOOD_PAUSE_MS;
  }

  private get isLocked(): boolean {
    return this.now() - this.lockedAt < LONGEST_FLOOD_MS;
  }

  add(path: string): void {
    this.lastAt = this.now();
    if (this.isEmpty) this.firstAt = this.lastAt;
    this.paths.add(path);
  }

  /** Git locks its index for as long as it rewrites the work tree. */
  followLock(isLocked: boolean): void {
    this.lastAt = this.now();
    this.lockedAt = isLocked ? this.lastAt : -Infinity;
    if (!isLocked) this.unlockedAt = this.lastAt;
  }

  take(): string[] {
    const paths = [...this.paths];
    this.paths.clear();
    return paths;
  }
}
