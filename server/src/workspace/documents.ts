import type { Host } from '../host/host';
import { isSameButForLineEnds } from '../text/difference';
import { decode } from '../text/encoding';
import { describeSize, maxBytesFor } from '../text/limits';
import type { Problem } from '../text/problem';
import { TextFile } from '../text/text-file';
import { ALWAYS_FITS, type Arrival, fitsInMemory } from './memory-cost';
import { OpenFile } from './open-file';

export interface Document {
  /** Empty where there is a fault. */
  readonly file: TextFile;
  /** Why the text could not be had. */
  readonly fault?: Problem;
  /** The state of the disk that it was read from. Unsaved text has none. */
  readonly stamp?: string;
}

/** The stamp of a saved file whose changes show only in its text. */
const UNSTAMPED = 'unstamped';

/** The text of any file as the user sees it: unsaved changes where there are some, else the disk. */
export class Documents {
  private readonly unsaved = new Map<string, TextFile>();
  private readonly open = new Map<string, OpenFile>();
  /** The large files for which room has been found. */
  private readonly held = new Set<string>();
  private arrival: Arrival = 'first';

  /** Stamps cost a third of reading a small file, which pays only where it is often asked whether files have changed. */
  constructor(
    private readonly host: Host,
    private readonly wantsStamps = true,
  ) {}

  read(path: string): Document | undefined {
    const file = this.unsaved.get(path);
    if (!file) return this.readSaved(path);
    if (file.text.length > maxBytesFor(path)) return tooLarge(path);
    if (!this.open.get(path)?.fitsInMemory(file, this.arrivalOf(path))) return tooHeavy(path);
    if (file.text.length > ALWAYS_FITS) this.held.add(path);
    return { file };
  }

  /** Whether reading its file again would give the same. */
  isCurrent({ file, fault, stamp }: Document): boolean {
    if (stamp !== UNSTAMPED && !this.isUnsaved(file.path))
      return stamp !== undefined && stamp === this.host.stat(file.path)?.stamp;
    const now = this.read(file.path);
    return (
      now !== undefined &&
      now.stamp === stamp &&
      now.fault?.message === fault?.message &&
      now.file.text === file.text &&
      now.file.encoding === file.encoding
    );
  }

  isUnsaved(path: string): boolean {
    return this.unsaved.has(path);
  }

  get unsavedPaths(): string[] {
    return [...this.unsaved.keys()];
  }

  /** Takes the text of an editor's buffer, or undefined when it closes. Text equal to the disk's is not unsaved. */
  setBuffer(path: string, buffer: TextFile | string | undefined): void {
    const file = typeof buffer === 'string' ? new TextFile(path, buffer) : buffer?.withPath(path);
    if (!file) this.open.delete(path);
    else if (!this.open.has(path)) this.open.set(path, new OpenFile(path));
    if (!file || this.matchesDisk(file)) this.unsaved.delete(path);
    else this.unsaved.set(path, file);
  }

  /** Lets go of unsaved text that the disk has caught up with. */
  noticeSave(path: string): void {
    const file = this.unsaved.get(path);
    if (file) this.setBuffer(path, file);
  }

  /** To be called once the whole workspace has been read. */
  endFirstRead(): void {
    this.arrival = 'later';
  }

  private arrivalOf(path: string): Arrival {
    return this.held.has(path) ? 'held' : this.arrival;
  }

  private matchesDisk(file: TextFile): boolean {
    const saved = this.readSaved(file.path);
    // Editors give a file with mixed line ends one kind.
    return saved !== undefined && !saved.fault && isSameButForLineEnds(saved.file, file);
  }

  private readSaved(path: string): Document | undefined {
    const known = this.open.get(path)?.savedOn(this.host);
    if (known) return known;
    const peeked = this.wantsStamps ? undefined : this.host.peek?.(path);
    if (peeked) return this.fromBytes(path, peeked, UNSTAMPED);
    const result = this.host.read(path, maxBytesFor(path));
    if (result.status === 'missing') return undefined;
    if (result.status === 'too-large') return { ...tooLarge(path), stamp: result.stamp };
    if (result.status === 'unreadable') {
      return faulty(
        path,
        'unreadable-file',
        `This file cannot be read (${result.reason}). Check its permissions.`,
      );
    }
    return this.fromBytes(path, result.bytes, result.stamp);
  }

  private fromBytes(path: string, bytes: Uint8Array, stamp: string): Document {
    if (bytes.length > ALWAYS_FITS) {
      if (!fitsInMemory(path, bytes, this.arrivalOf(path))) return { ...tooHeavy(path), stamp };
      this.held.add(path);
    }
    const decoded = decode(bytes);
    if (!decoded)
      return {
        ...faulty(path, 'unreadable-file', 'This file is binary, not text. Save it as UTF-8.'),
        stamp,
      };
    const saved = { file: new TextFile(path, decoded.text, decoded.encoding), stamp };
    this.open.get(path)?.rememberSaved(saved);
    return saved;
  }
}

function tooLarge(path: string): Document {
  const message = `This file is over ${describeSize(maxBytesFor(path))}, so it was not read. Split it, or list it under ignore.`;
  return faulty(path, 'limit-exceeded', message);
}

function tooHeavy(path: string): Document {
  const message =
    'This file has more lines and values than fit in memory, so it was not read. Split it, or list it under ignore.';
  return faulty(path, 'limit-exceeded', message);
}

export function faulty(path: string, code: string, message: string): Document {
  const file = new TextFile(path, '');
  return { file, fault: { code, at: file.top, message } };
}
