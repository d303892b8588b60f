/**
 * A change set is staged here in full before any file is touched, and the folder goes once all of it is applied.
 * A journal that is still there belongs to a writer that did not finish.
 */
import fs from 'node:fs';
import nodePath from 'node:path';
import * as z from 'zod';

const JOURNAL_NAME = '.versona.journal';
const MAX_PLAN_BYTES = 64 * 1024 * 1024;

const markSchema = z.object({ size: z.number(), mtimeMs: z.number() });
const stepSchema = z.object({
  kind: z.enum(['replace', 'append', 'remove']),
  path: z.string(),
  /** The nearest folder above it that was there already. */
  existingFolder: z.string(),
  before: markSchema.optional(),
  after: markSchema.optional(),
});
const planSchema = z.object({ seal: z.string(), steps: z.array(stepSchema) });

/** What tells one version of a file from another, and survives a rename. */
export type Mark = z.output<typeof markSchema>;
export type Step = z.output<typeof stepSchema>;

export class Journal {
  private readonly folder: string;
  private readonly plan: string;
  private readonly ignoreFile: string;

  constructor(root: string) {
    this.folder = nodePath.join(root, JOURNAL_NAME);
    this.plan = nodePath.join(this.folder, 'plan.json');
    this.ignoreFile = nodePath.join(this.folder, '.gitignore');
  }

  get exists(): boolean {
    return fs.lstatSync(this.folder, { throwIfNoEntry: false }) !== undefined;
  }

  /** Where a step keeps the file that it replaces, or the bytes that it brings. */
  fileOf(step: number, version: 'old' | 'new'): string {
    return nodePath.join(this.folder, `${step}.${version}`);
  }

  open(): void {
    fs.mkdirSync(this.folder);
    fs.writeFileSync(this.ignoreFile, '*\n');
  }

  record(steps: readonly Step[]): void {
    fs.writeFileSync(this.plan, JSON.stringify({ seal: this.seal(), steps }), { flush: true });
  }

  /** None if the writer stopped before its first change, or if the journal was not made in this very folder. */
  recordedSteps(): Step[] {
    try {
      const stats = fs.lstatSync(this.plan);
      if (!fs.lstatSync(this.folder).isDirectory() || !stats.isFile() || stats.size > MAX_PLAN_BYTES)
        return [];
      const { seal, steps } = planSchema.parse(JSON.parse(fs.readFileSync(this.plan, 'utf8')));
      return seal === this.seal() ? steps : [];
    } catch {
      return [];
    }
  }

  /** From here on the change set stands. */
  commit(): void {
    fs.unlinkSync(this.plan);
  }

  discard(): void {
    // The ignore file goes last, so that git never sees the others.
    for (const name of fs.lstatSync(this.folder).isDirectory() ? fs.readdirSync(this.folder) : []) {
      if (name !== '.gitignore') fs.rmSync(nodePath.join(this.folder, name), { recursive: true });
    }
    fs.rmSync(this.folder, { recursive: true });
  }

  /** No clone or archive can reproduce this, so a journal that a repository brings along is never obeyed. */
  private seal(): string {
    const { ino, ctimeNs } = fs.lstatSync(this.ignoreFile, { bigint: true });
    return `${ino}:${ctimeNs}`;
  }
}

export function markOf(file: string): Mark | undefined {
  const stats = fs.lstatSync(file, { throwIfNoEntry: false });
  return stats && { size: stats.size, mtimeMs: stats.mtimeMs };
}

/** A time that was copied from another file is exact only to the millisecond. */
export function isSameMark(a: Mark | undefined, b: Mark | undefined): boolean {
  return a && b ? a.size === b.size && Math.abs(a.mtimeMs - b.mtimeMs) < 1 : a === b;
}
