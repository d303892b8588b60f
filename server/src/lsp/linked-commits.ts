import { type Commit, commitsForWork } from '../tracking/history';
import type { Workspace } from '../workspace/workspace';
import { Turns } from './turns';

/** Lets a tree be painted at once with the commits last known, while git is asked in the background. */
export class LinkedCommits {
  private readonly known = new Map<string, readonly Commit[]>();
  private readonly asked = new Set<string>();
  private readonly loads = new Turns();

  constructor(private readonly workspace: Workspace) {}

  of(workId: string): readonly Commit[] {
    this.asked.add(workId);
    return this.known.get(workId) ?? [];
  }

  /** Reads the commits asked for since the last call, and says whether any answer was out of date. */
  load(): Promise<boolean> {
    const ids = [...this.asked];
    this.asked.clear();
    // One after another, so that an old answer never lands on top of a newer one.
    return this.loads.take(() => this.loadNow(ids));
  }

  private async loadNow(ids: readonly string[]): Promise<boolean> {
    let hasChanged = false;
    for (const id of ids) {
      const [before, now] = [this.known.get(id) ?? [], await commitsForWork(this.workspace, id)];
      hasChanged ||=
        before.length !== now.length || now.some(({ hash }, index) => hash !== before[index]?.hash);
      this.known.set(id, now);
    }
    return hasChanged;
  }
}
