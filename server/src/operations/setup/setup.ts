import { VersonaError } from '../../host/errors';
import { findManagedBlock, type CommentStyle, setManagedBlock } from '../../text/managed-block';
import { TextFile } from '../../text/text-file';
import type { Draft } from '../../workspace/draft';
import type { Workspace } from '../../workspace/workspace';
import { claimantOf } from './claims';

export interface Note {
  readonly file: string;
  readonly code: string;
  /** An error is something that was asked for and is not so. An info needs no action. */
  readonly severity: 'error' | 'info';
  readonly message: string;
}

export interface Block {
  readonly path: string;
  readonly name: string;
  readonly content: string;
  readonly style?: CommentStyle;
}

/** One run of `init` or `sync`. A file that cannot be changed gets a note, and stops none of the others. */
export class Setup {
  readonly notes: Note[] = [];

  constructor(
    readonly workspace: Workspace,
    readonly draft: Draft,
  ) {}

  note(severity: Note['severity'], file: string, code: string, message: string): void {
    this.notes.push({ file, code, severity, message });
  }

  /** Plans a change, unless the file is another tool's or cannot be written. */
  change(path: string, plan: (file: TextFile | undefined) => void): void {
    try {
      const claimant = claimantOf(this.draft, path);
      if (claimant === undefined) {
        plan(this.draft.read(path));
        return;
      }
      const message = `${claimant} keeps all of this file, so it was left alone. Add Versona's part through ${claimant}.`;
      this.note('info', path, 'claimed-file', message);
    } catch (error) {
      if (!(error instanceof VersonaError)) throw error;
      this.note('error', path, error.code, error.message);
    }
  }

  hasBlock(path: string, name: string): boolean {
    const file = this.workspace.documents.read(path)?.file;
    return file !== undefined && findManagedBlock(file, name).state !== 'absent';
  }

  /** Adds or refreshes a block. `opening` starts a file that does not exist yet. */
  keep({ path, name, content, style }: Block, opening = ''): void {
    this.change(path, (existing) => {
      const file = existing ?? new TextFile(path, opening);
      const edits = setManagedBlock(file, name, content, style);
      if (!edits) {
        this.noteDamage(file, name);
        return;
      }
      if (!existing) this.draft.write(path, opening);
      this.draft.edit(file, edits);
    });
  }

  noteDamage(file: TextFile, name: string): void {
    const [code, message] =
      findManagedBlock(file, name).state === 'edited'
        ? [
            'edited-block',
            "Versona's block was edited, so it was left alone. Move your text out of it, delete the block with its markers, and run versona init again.",
          ]
        : [
            'broken-markers',
            `Versona's block needs one "versona:begin ${name}" line and then one "versona:end ${name}" line, so it was left alone. Mend the markers, or delete the block and run versona init again.`,
          ];
    this.note('error', file.path, code, message);
  }
}
