/** As much of the DOM as the functions that run in the page use. Scripts are compiled without its library. */

export interface PageElement {
  readonly ownerDocument: PageDocument;
  readonly firstChild: unknown;
  readonly dataset: { readonly index?: string };
  readonly style: { readonly top: string };
  readonly innerText: string;
  querySelectorAll(selector: string): Iterable<PageElement>;
  getBoundingClientRect(): Box;
}

interface PageDocument {
  caretPositionFromPoint(x: number, y: number): { offsetNode: unknown; offset: number } | null;
  createRange(): {
    setStart(node: unknown, offset: number): void;
    setEnd(node: unknown, offset: number): void;
    getBoundingClientRect(): Box;
    toString(): string;
  };
}

type Box = Readonly<Record<'x' | 'y' | 'width' | 'height', number>>;
