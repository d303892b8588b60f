import matter from 'gray-matter';
import type { Parsed } from './json';
import type { Report } from './problem';
import type { Span, TextFile } from './text-file';
import { parseYaml } from './yaml';

export interface FrontMatterBlock {
  /** The lines between the fences. */
  readonly region: Span;
  /** The offset of the line after the closing fence. */
  readonly bodyStart: number;
  readonly language: string;
}

const OPENING_FENCE = /^---[ \t]*([a-z]*)[ \t]*(?:\r\n|\r|\n)/i;
const CLOSING_FENCE = /^---[ \t]*(?:\r\n|\r|\n|$)/gm;

/** gray-matter passes an unclosed block and takes `----` for a fence, so the fences are found here. */
export function findFrontMatter(file: TextFile, report: Report): FrontMatterBlock | undefined {
  const opening = OPENING_FENCE.exec(file.text);
  if (!opening) return undefined;
  CLOSING_FENCE.lastIndex = opening[0].length;
  const closing = CLOSING_FENCE.exec(file.text);
  if (!closing) {
    const message = 'The front matter is never closed. End it with a line of exactly ---.';
    report({ code: 'syntax-error', at: file.top, message });
    return undefined;
  }
  return {
    region: { start: opening[0].length, end: closing.index },
    bodyStart: CLOSING_FENCE.lastIndex,
    language: (opening[1] ?? '').toLowerCase(),
  };
}

/** Undefined where the block is in another language, which is reported and never evaluated. */
export function parseFrontMatter(
  file: TextFile,
  block: FrontMatterBlock,
  report: Report,
): Parsed | undefined {
  const readYaml = (): Parsed => parseYaml(file, report, block.region);
  // gray-matter takes twice as long as the parse itself, and with no language named has no engine to choose.
  if (block.language === '') return readYaml();
  const refuse = (): never => {
    throw new Error('Only YAML front matter is read.');
  };
  try {
    // Its search for comments takes quadratic time on blank lines. The engine reads the file's own text.
    const compact = file.slice(block.region).replace(/\s{2,}/g, ' ');
    // Passing options also keeps gray-matter from caching every input for ever.
    const { data } = matter(`---${block.language}\n${compact}\n---`, {
      engines: { yaml: readYaml, javascript: refuse, json: refuse },
    });
    // No engine is called for a block of only blank lines and comments.
    return 'root' in data ? (data as Parsed) : readYaml();
  } catch {
    const message = `Front matter must be YAML, and "${block.language}" is never run or read. Open it with a plain ---.`;
    report({ code: 'syntax-error', at: file.top, message });
    return undefined;
  }
}
