import type { ArtifactClass } from '../artifacts/artifact-class';
import type { Document } from './documents';
import { ALWAYS_FITS } from './memory-cost';

/** A batch is parsed once it holds either. Until then, large files are weighed as if its facts took no memory. */
const FULL = { files: 1000, characters: 1_000_000 };

/** Has files parsed class by class, and not folder by folder: code that runs again and again stays in the processor's caches. */
export class Batch {
  private readonly waiting = new Map<ArtifactClass, Document[]>();
  private files = 0;
  private characters = 0;

  constructor(private readonly parse: (document: Document, artifactClass: ArtifactClass) => void) {}

  add(document: Document, artifactClass: ArtifactClass): void {
    const { length } = document.file.text;
    // A large file cannot wait: the next is weighed against the memory that this one's facts leave.
    if (length > ALWAYS_FITS) {
      this.parse(document, artifactClass);
      return;
    }
    const alike = this.waiting.get(artifactClass);
    if (alike) alike.push(document);
    else this.waiting.set(artifactClass, [document]);
    this.files++;
    this.characters += length;
    if (this.files >= FULL.files || this.characters >= FULL.characters) this.flush();
  }

  flush(): void {
    this.waiting.forEach((alike, artifactClass) =>
      alike.forEach((document) => this.parse(document, artifactClass)),
    );
    this.waiting.clear();
    this.files = this.characters = 0;
  }
}
