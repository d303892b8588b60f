import type { Locator } from 'playwright-core';

type Severity = 'error' | 'warning' | 'info';

/** A file's editor, or the commit box. Only the lines on screen exist in the page. */
export class TextEditor {
  constructor(readonly element: Locator) {}

  squiggles(severity?: Severity): Locator {
    const severities = severity ? [severity] : ['error', 'warning', 'info'];
    return this.element.locator(severities.map((name) => `.squiggly-${name}`).join(', '));
  }

  /** The characters above each underline, as the reader sees them. */
  async underlinedText(severity?: Severity): Promise<string[]> {
    const boxes = await Promise.all((await this.squiggles(severity).all()).map((line) => line.boundingBox()));
    const texts = boxes
      .filter((box) => box !== null)
      .sort((a, b) => a.y - b.y || a.x - b.x)
      .map(({ x, y, width, height }) =>
        this.element.page().evaluate<string>(`{
          const range = document.caretRangeFromPoint(${x + 1}, ${y + height / 2});
          const end = document.caretRangeFromPoint(${x + width - 1}, ${y + height / 2});
          range.setEnd(end.startContainer, end.startOffset);
          range.toString();
        }`),
      );
    return (await Promise.all(texts)).map(withPlainSpaces);
  }

  /** The text of the line that holds the cursor. */
  async currentLine(): Promise<string> {
    const top = await this.element.locator('.cursor').first().evaluate(topOf);
    return withPlainSpaces(
      await this.element
        .locator(`.view-line[style^="top:${top};"], .view-line[style^="top: ${top};"]`)
        .innerText(),
    );
  }

  async replaceText(text: string): Promise<void> {
    const { keyboard } = this.element.page();
    await this.element.click();
    await keyboard.press('ControlOrMeta+A');
    await keyboard.type(text);
  }
}

const topOf = (element: { style: { top: string } }): string => element.style.top;
const withPlainSpaces = (text: string): string => text.replaceAll('\u00a0', ' ');
