import { type Reference, referencesIn } from '../artifacts/references';
import type { Handoff } from '../artifacts/session/handoff';
import type { SessionRecord } from '../artifacts/session/session-record';
import { nameOf, parentOf } from '../host/repo-path';
import type { Field } from '../text/field';
import type { Located } from '../text/text-file';

/** `handed-off` has a handoff and no `ended_at`. */
export type SessionState = 'open' | 'handed-off' | 'closed';

/** One session folder: SESSION.md, with its manifests filling in what that leaves out. Most who ask need one field. */
export class Session {
  constructor(
    private readonly main: SessionRecord,
    /** SESSION.md first. */
    readonly records: readonly SessionRecord[],
    readonly handoff: Handoff | undefined,
  ) {}

  get id(): string {
    return this.field('session_id')?.text ?? this.main.id;
  }

  get folder(): string {
    return this.main.folder;
  }

  get at(): Located {
    return this.main.at;
  }

  get actor(): string {
    return nameOf(parentOf(this.folder));
  }

  get title(): string {
    return this.field('title')?.text ?? this.main.heading?.() ?? this.main.id;
  }

  get state(): SessionState {
    return this.field('ended_at') ? 'closed' : this.handoff ? 'handed-off' : 'open';
  }

  get startedAt(): string | undefined {
    return this.field('started_at')?.text;
  }

  get endedAt(): string | undefined {
    return this.field('ended_at')?.text;
  }

  get kind(): string | undefined {
    return this.field('work_item_kind')?.text;
  }

  get discipline(): string | undefined {
    return this.field('discipline')?.text;
  }

  get workItems(): readonly string[] {
    return this.field('work_item_refs')?.texts ?? [];
  }

  get requests(): readonly string[] {
    const ids = ['request_ledger_ids', 'ledger_entry_id'].flatMap((key) => this.field(key)?.texts ?? []);
    return [...new Set(ids)];
  }

  /** As written. `parentSession` resolves it. */
  get parent(): Reference | undefined {
    const field = this.field('parent_session');
    return field && referencesIn(field)[0];
  }

  private field(key: string): Field | undefined {
    for (const { data } of this.records) {
      const field = data.get(key);
      if (Array.isArray(field.value) ? field.value.length > 0 : !field.isBlank) return field;
    }
    return undefined;
  }
}
