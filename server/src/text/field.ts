import { type Located, type Span, TextFile } from './text-file';

export type Key = string | number;

/** Where a value and its key stand in the text. A string's span leaves out its quotes. */
export interface Place {
  readonly value: Span;
  readonly key?: Span;
}

/** Where a set of fields was read from. */
export interface Source {
  readonly file: TextFile;
  readonly syntax: 'json' | 'yaml';
  /** The stretch of the file that holds the data: all of it, the front matter, or one line. */
  readonly region: Span;
  locate(path: readonly Key[]): Place | undefined;
  /** For a tool's JSON settings, as editors write them. */
  readonly allowTrailingComma?: boolean;
}

/**
 * A JSON or YAML value that can say where it stands. Any key of any value may be asked for, so readers
 * take what survives of a broken file without checking its shape. Finding a position costs a second,
 * slower parse, which is put off until `span` is read.
 */
export class Field implements Located {
  /**
   * V8 sizes a class by its first few instances. If a collection takes them all, every later one keeps its
   * properties in a second object, which for a large workspace is 13 MB more. This one is never collected.
   */
  static readonly specimen = new Field(
    emptySource(new TextFile('', ''), 'json', { start: 0, end: 0 }),
    undefined,
  );

  constructor(
    readonly source: Source,
    readonly value: unknown,
    readonly parent?: Field,
    readonly key?: Key,
  ) {}

  get file(): TextFile {
    return this.source.file;
  }

  get path(): Key[] {
    return this.parent && this.key !== undefined ? [...this.parent.path, this.key] : [];
  }

  /** Whether the value is missing, null or an empty string. */
  get isBlank(): boolean {
    return this.value === undefined || this.value === null || this.value === '';
  }

  /** A string or number as trimmed text; undefined for anything else and for blank text. */
  get text(): string | undefined {
    return textOf(this.value);
  }

  /** The items of a list. A lone value counts as a list of one. */
  get items(): Field[] {
    if (!Array.isArray(this.value)) return this.isBlank ? [] : [this];
    return this.value.map((item, index) => new Field(this.source, item, this, index));
  }

  get texts(): string[] {
    const texts = Array.isArray(this.value) ? this.value.map(textOf) : [this.text];
    // `filter` leaves room to grow, and many of these lists are kept.
    return texts.every(isDefined) ? texts : texts.filter(isDefined);
  }

  get entries(): Field[] {
    return isRecord(this.value) ? Object.keys(this.value).map((key) => this.get(key)) : [];
  }

  /** The value if it is one of these. */
  oneOf<T extends string>(values: readonly T[]): T | undefined {
    return values.find((candidate) => candidate === this.value);
  }

  get(key: Key): Field {
    const { value } = this;
    const holds = typeof value === 'object' && value !== null && Object.hasOwn(value, key);
    return new Field(this.source, holds ? (value as Record<Key, unknown>)[key] : undefined, this, key);
  }

  descend(path: readonly Key[]): Field {
    return path.reduce<Field>((field, key) => field.get(key), this);
  }

  /** The value; its key if nothing is written there; the start of its parent if it is missing. */
  get span(): Span {
    const found = this.source.locate(this.path);
    if (found) return found.value.end > found.value.start ? found.value : (found.key ?? found.value);
    return this.firstLineOf(this.parent?.span ?? this.source.region);
  }

  get keySpan(): Span | undefined {
    return this.source.locate(this.path)?.key;
  }

  private firstLineOf({ start, end }: Span): Span {
    const lineEnd = this.file.lineSpan(this.file.position(start).line).end;
    return { start, end: Math.max(start, Math.min(end, lineEnd)) };
  }
}

/** A field without a value, for text that is not there or was not read. */
export function emptyField(file: TextFile, syntax: Source['syntax'], region: Span): Field {
  return new Field(emptySource(file, syntax, region), undefined);
}

function emptySource(file: TextFile, syntax: Source['syntax'], region: Span): Source {
  return { file, syntax, region, locate: () => undefined };
}

function textOf(value: unknown): string | undefined {
  if (typeof value === 'number') return String(value);
  return (typeof value === 'string' && value.trim()) || undefined;
}

function isDefined(text: string | undefined): text is string {
  return text !== undefined;
}

/** A stretch that holds the place. A field's exact span costs a parse, and its region nothing. */
export function roughSpanOf(at: Located): Span {
  return at instanceof Field ? at.source.region : at.span;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
