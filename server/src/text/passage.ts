import { Field, type Source } from './field';
import { type Located, type Span, TextFile } from './text-file';

/**
 * Some whole lines of a large file, which are read as a file of their own. Once it is placed, whatever was located in
 * it tells its place in the large file, and follows as edits move it. So an edit costs the reading of one passage.
 */
export class Passage extends TextFile {
  private whole: TextFile = this;
  private shift = 0;
  private onLocate: (() => void) | undefined;

  /** `lead` stands in for all that comes before, as a table's header does for its later rows. */
  constructor(
    path: string,
    readonly lead: string,
    body: string,
  ) {
    super(path, lead + body);
  }

  get body(): string {
    return this.text.slice(this.lead.length);
  }

  /** `onLocate` is told whenever somebody asks for a place, which holds only until the next edit. */
  placeIn(whole: TextFile, start: number, onLocate: () => void): void {
    this.whole = whole;
    this.shift = start - this.lead.length;
    this.onLocate = onLocate;
  }

  override at(start: number, end: number): Located {
    return new MovingPlace(this, { start, end });
  }

  /** The same value, with places that follow the passage. */
  moving({ source, value }: Field): Field {
    return new Field(new MovingSource(this, source), value);
  }

  get currentFile(): TextFile {
    this.onLocate?.();
    return this.whole;
  }

  currentSpan({ start, end }: Span): Span {
    this.onLocate?.();
    return { start: start + this.shift, end: end + this.shift };
  }
}

class MovingPlace implements Located {
  constructor(
    private readonly passage: Passage,
    private readonly inPassage: Span,
  ) {}

  get file(): TextFile {
    return this.passage.currentFile;
  }

  get span(): Span {
    return this.passage.currentSpan(this.inPassage);
  }
}

class MovingSource implements Source {
  constructor(
    private readonly passage: Passage,
    private readonly inPassage: Source,
  ) {}

  get file(): TextFile {
    return this.passage.currentFile;
  }

  get syntax(): Source['syntax'] {
    return this.inPassage.syntax;
  }

  get region(): Span {
    return this.passage.currentSpan(this.inPassage.region);
  }

  locate(...[path]: Parameters<Source['locate']>): ReturnType<Source['locate']> {
    const { passage } = this;
    const found = this.inPassage.locate(path);
    return (
      found && { value: passage.currentSpan(found.value), key: found.key && passage.currentSpan(found.key) }
    );
  }
}
