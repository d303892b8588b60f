import type { Locator } from 'playwright-core';
import type { PageElement } from './page-types';
import { repeat } from './repeat';

type Severity = 'error' | 'warning' | 'info';

/**
 * A file's editor, or the commit box. Only the lines on screen exist in the page, and they are redrawn at any time,
 * so each reading is made in one step.
 */
export class TextEditor {
  constructor(readonly element: Locator) {}

  squiggles(severity?: Severity): Locator {
    return this.element.locator(squigglesOf(severity));
  }

  /** The characters above each underline, as the reader sees them. */
  async underlinedText(severity?: Severity): Promise<string[]> {
    const texts = await this.element.evaluate((editor: PageElement, selector) => {
      const page = editor.ownerDocument;
      return Array.from(editor.querySelectorAll(selector), (line) => line.getBoundingClientRect())
        .sort((a, b) => a.y - b.y || a.x - b.x)
        .map(({ x, y, width, height }) => {
          const [start, end] = [x + 1, x + width - 1].map((at) =>
            page.caretPositionFromPoint(at, y + height / 2),
          );
          const range = page.createRange();
          if (start) range.setStart(start.offsetNode, start.offset);
          if (end) range.setEnd(end.offsetNode, end.offset);
          return range.toString();
        });
    }, squigglesOf(severity));
    return texts.map(withPlainSpaces);
  }

  /** The text of the line that holds the cursor, if it is on screen. */
  async currentLine(): Promise<string | undefined> {
    const text = await this.element.evaluate((editor: PageElement) => {
      const [cursor] = editor.querySelectorAll('.cursor');
      const lines = Array.from(editor.querySelectorAll('.view-line'));
      return lines.find(({ style }) => style.top === cursor?.style.top)?.innerText;
    });
    return text && withPlainSpaces(text);
  }

  /** The middle of the first place on screen where a word stands. */
  async pointOf(word: string): Promise<[x: number, y: number]> {
    const token = this.element.locator('.view-line').getByText(word).first();
    return token.evaluate((span: PageElement, wanted): [number, number] => {
      const range = span.ownerDocument.createRange();
      const middle = span.innerText.indexOf(wanted) + Math.floor(wanted.length / 2);
      range.setStart(span.firstChild, middle);
      range.setEnd(span.firstChild, middle + 1);
      const { x, y, width, height } = range.getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    }, word);
  }

  /** The commit box takes no keys while git is at work, so what was typed is checked. */
  async replaceText(text: string): Promise<void> {
    const { keyboard } = this.element.page();
    await repeat(async (limit) => {
      await this.element.click(limit);
      await keyboard.press('ControlOrMeta+A');
      await keyboard.type(text);
      await this.element.locator('.view-lines').getByText(text, { exact: true }).first().waitFor(limit);
    });
  }
}

function squigglesOf(severity?: Severity): string {
  return (severity ? [severity] : ['error', 'warning', 'info']).map((name) => `.squiggly-${name}`).join(', ');
}

const withPlainSpaces = (text: string): string => text.replaceAll('\u00a0', ' ');
