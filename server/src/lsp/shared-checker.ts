import { Checker } from '../rules/checker';

/** Operations recheck too, and what they find must still reach the editor. */
export class SharedChecker extends Checker {
  private readonly unpublished = new Set<string>();

  override recheck(): string[] {
    const changed = super.recheck();
    for (const path of changed) this.unpublished.add(path);
    return changed;
  }

  /** The paths whose findings may have changed since the last call, whoever rechecked them. */
  takeChangedPaths(): string[] {
    this.recheck();
    const paths = [...this.unpublished];
    this.unpublished.clear();
    return paths;
  }
}
