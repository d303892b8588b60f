import { refusal } from '../host/errors';
import type { FileCopy } from '../host/host';
import { compareText, parentOf, selfAndAncestors } from '../host/repo-path';
import { applyEdits, type Edit, inLineEndsOf, withLineEnds } from '../text/edit';
import { TextFile } from '../text/text-file';
import { assertOurs } from './neighbours';
import type { Workspace } from './workspace';

export type Change =
  /** `before` is the text that the plan saw, and undefined for a new file. */
  | {
      readonly kind: 'text';
      readonly before: TextFile | undefined;
      readonly after: TextFile;
      readonly executable?: boolean;
    }
  /** Like `text`, where only lines were added at the end. */
  | { readonly kind: 'append'; readonly before: TextFile | undefined; readonly after: TextFile }
  | { readonly kind: 'bytes'; readonly bytes: Uint8Array; readonly executable?: boolean }
  | { readonly kind: 'remove' };

/**
 * A planned change set. Nothing here touches the disk, and later steps of a plan see its earlier ones.
 * Write text with `\n`: it takes on the line ends and encoding of the file that it goes into.
 */
export class Draft {
  private readonly planned = new Map<string, Change>();
  private readonly copied = new Map<string, FileCopy>();
  private readonly originals = new Map<string, TextFile | undefined>();

  constructor(private readonly workspace: Workspace) {}

  /** In the order that they were first planned, which is the order in which they are applied. */
  get changes(): ReadonlyMap<string, Change> {
    return this.planned;
  }

  /** Files of any size, whose content a draft never holds. They are applied first. */
  get copies(): FileCopy[] {
    return [...this.copied.values()];
  }

  get paths(): string[] {
    return [...this.planned.keys(), ...this.copied.keys()].sort(compareText);
  }

  exists(path: string): boolean {
    if (this.copied.has(path)) return true;
    const change = this.planned.get(path);
    if (change) return change.kind !== 'remove';
    return this.workspace.documents.isUnsaved(path) || this.workspace.host.stat(path) !== undefined;
  }

  read(path: string): TextFile | undefined {
    const change = this.planned.get(path);
    if (!change) return this.original(path);
    return 'after' in change ? change.after : undefined;
  }

  /** Refuses to replace a file. */
  create(path: string, text: string, options: { executable?: boolean } = {}): void {
    if (this.exists(path)) throw refusal('already-exists', `${path} exists already, and was left as it is.`);
    this.write(path, text, options);
  }

  write(path: string, text: string, options: { executable?: boolean } = {}): void {
    this.setText(path, withLineEnds(text, this.read(path)?.eol ?? '\n'), 'text', options);
  }

  /** `file` is the text that the edits were worked out against, from `read` or from a fact. */
  edit(file: TextFile, edits: readonly Edit[]): void {
    if (this.read(file.path)?.text !== file.text) throw changedMeanwhile(file.path);
    this.setText(file.path, applyEdits(file.text, inLineEndsOf(file, edits)), 'text');
  }

  /** Adds whole lines at the end, after closing a last line that lacks its line end. */
  append(path: string, lines: string): void {
    const file = this.read(path) ?? new TextFile(path, '');
    const separator = file.text === '' || /[\r\n]$/.test(file.text.slice(-1)) ? '' : '\n';
    const added = withLineEnds(separator + lines + (lines.endsWith('\n') ? '' : '\n'), file.eol);
    this.setText(
      path,
      file.text + added,
      (this.planned.get(path)?.kind ?? 'append') === 'append' ? 'append' : 'text',
    );
  }

  writeBytes(path: string, bytes: Uint8Array, options: { executable?: boolean } = {}): void {
    this.assertRoomFor(path);
    this.planned.set(path, { kind: 'bytes', bytes, ...options });
  }

  /** `source` is an absolute path. The file is not read until the draft is applied. */
  copy(path: string, source: string, options: { isTemporary?: boolean } = {}): void {
    this.assertRoomFor(path);
    this.copied.set(path, { kind: 'copy', path, source, ...options });
  }

  remove(path: string): void {
    this.workspace.host.assertWritable(path);
    assertOurs(this.workspace, path);
    if (!this.exists(path)) return;
    // It takes its turn now, after whatever was planned to replace it.
    this.planned.delete(path);
    this.planned.set(path, { kind: 'remove' });
  }

  private setText(
    path: string,
    text: string,
    kind: 'text' | 'append',
    options: { executable?: boolean } = {},
  ): void {
    this.assertRoomFor(path);
    const before = this.original(path);
    if (before?.text === text) this.planned.delete(path);
    else
      this.planned.set(path, { kind, before, after: new TextFile(path, text, before?.encoding), ...options });
  }

  /** Found only on writing, this would leave the earlier files of the plan written and the rest not. */
  private assertRoomFor(path: string): void {
    const { host } = this.workspace;
    host.assertWritable(path);
    assertOurs(this.workspace, path);
    const file = [...selfAndAncestors(parentOf(path))].find((above) => host.stat(above)?.kind === 'file');
    if (file === undefined && host.stat(path)?.kind !== 'folder') return;
    const obstacle = file === undefined ? `${path} is a folder` : `${file} is a file`;
    throw refusal('write-failed', `Cannot write ${path}: ${obstacle}. Rename it, and try again.`);
  }

  private original(path: string): TextFile | undefined {
    if (!this.originals.has(path)) {
      const document = this.workspace.documents.read(path);
      if (document?.fault) throw refusal(document.fault.code, `${path}: ${document.fault.message}`);
      this.originals.set(path, document?.file);
    }
    return this.originals.get(path);
  }
}

export const CHANGED_MEANWHILE = 'changed-meanwhile';

export function changedMeanwhile(path: string): Error {
  return refusal(
    CHANGED_MEANWHILE,
    `${path} changed meanwhile, so nothing was written. Run the command again.`,
  );
}
