import { type Outline, outlineAt, outlineOf } from '../../artifacts/schema/outline';
import { findFrontMatter } from '../../text/front-matter';
import { ignoreProblems } from '../../text/problem';
import type { TextFile } from '../../text/text-file';
import type { DataCursor } from './data-cursor';
import { jsonCursor } from './json-cursor';
import type { Page } from './page';
import { PLAN_HINTS } from './plan-hints';
import { yamlCursor } from './yaml-cursor';

/** A cursor in data, with what the class's schema expects at its path. */
export interface DataPlace extends DataCursor {
  readonly outline: Outline;
}

export function dataPlaceAt({ file, artifactClass }: Page, offset: number): DataPlace | undefined {
  const schema = artifactClass && (artifactClass.schema?.() ?? PLAN_HINTS.get(artifactClass.name));
  const cursor = schema && cursorAt(file, offset);
  const outline = cursor && outlineAt(outlineOf(schema), cursor.path);
  return outline && { ...cursor, outline };
}

/** Whether a colon follows, past any closing quote. */
export function isKeyOfValue(file: TextFile, { span }: DataCursor): boolean {
  return /^["']?[ \t]*:/.test(file.text.slice(span.end, span.end + 20));
}

function cursorAt(file: TextFile, offset: number): DataCursor | undefined {
  const whole = { start: 0, end: file.text.length };
  if (/\.jsonl$/i.test(file.path)) return jsonCursor(file, file.lineSpan(file.position(offset).line), offset);
  if (/\.json$/i.test(file.path)) return jsonCursor(file, whole, offset);
  if (/\.ya?ml$/i.test(file.path)) return yamlCursor(file, whole, offset);
  const closed = findFrontMatter(file, ignoreProblems)?.region;
  if (closed)
    return closed.start <= offset && offset < closed.end ? yamlCursor(file, closed, offset) : undefined;
  // The closing fence may not have been typed yet.
  const start = file.lineStart(1);
  const isOpen = file.lineText(0).trim() === '---' && offset >= start && file.lineCount > 1;
  return isOpen && !/\n\s*\n[^]*\n/.test(file.text.slice(start, offset))
    ? yamlCursor(file, { ...whole, start }, offset)
    : undefined;
}
