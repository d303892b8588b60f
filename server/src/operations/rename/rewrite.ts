import { compareText } from '../../host/repo-path';
import type { Edit } from '../../text/edit';
import type { Located, TextFile } from '../../text/text-file';
import type { Draft } from '../../workspace/draft';
import { sealOn } from '../../workspace/sealed';
import type { Workspace } from '../../workspace/workspace';

/** A file or folder that still has the old name, and why. */
export interface Left {
  readonly file: string;
  readonly reason: string;
}

/** Gathers edits across files, and keeps them out of ledgers and hashed evidence. */
export class Rewrite {
  private readonly files = new Map<string, { file: TextFile; edits: Edit[] }>();
  private readonly reasons = new Map<string, string>();

  constructor(private readonly workspace: Workspace) {}

  get left(): Left[] {
    return [...this.reasons]
      .sort(([a], [b]) => compareText(a, b))
      .map(([file, reason]) => ({ file, reason }));
  }

  /** Of two edits of one place, the first holds. */
  replace({ file, span }: Located, text: string): void {
    const seal = sealOn(this.workspace, file.path);
    if (seal) {
      this.leave(file.path, seal);
      return;
    }
    const entry = this.files.get(file.path) ?? { file, edits: [] };
    this.files.set(file.path, entry);
    const overlaps = entry.edits.some((other) => other.span.start < span.end && span.start < other.span.end);
    if (!overlaps) entry.edits.push({ span, text });
  }

  leave(path: string, reason: string): void {
    this.reasons.set(path, reason);
  }

  planIn(draft: Draft): void {
    for (const { file, edits } of this.files.values()) draft.edit(file, edits);
  }
}
