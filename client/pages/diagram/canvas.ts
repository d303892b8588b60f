import type { Drawing } from '../../../server/src/protocol';
import { element, fill } from '../shared/dom';

type Link = Drawing['links'][number];

const DIRECTIONS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
/** A picture is not shrunk unasked to where its text cannot be read. */
const SMALLEST_UNASKED = 0.7;

/** Shows the server's SVG, and makes its nodes links for the mouse and the keyboard. */
export class Canvas {
  readonly element = element('main');
  private svg?: SVGSVGElement;
  /** Undefined while it follows the size of the panel. */
  private chosenScale?: number;

  constructor(private readonly follow: (link: Link) => void) {
    new ResizeObserver(() => this.resize()).observe(this.element);
  }

  get isEmpty(): boolean {
    return this.svg === undefined;
  }

  show({ svg, links, title }: Drawing): void {
    // The renderer has escaped users' text, and the page's policy would run no script in it if it had not.
    const root = new DOMParser().parseFromString(svg, 'image/svg+xml').querySelector('svg');
    if (!root) return;
    this.svg = document.importNode(root, true);
    this.svg.querySelector(':scope > title')?.remove();
    this.svg.setAttribute('role', 'group');
    this.svg.setAttribute('aria-label', title);
    const byNode = new Map(links.map((link) => [link.node, link]));
    for (const node of this.nodes) this.enliven(node, byNode.get(node.dataset.id ?? ''));
    fill(this.element, this.svg);
    this.resize();
  }

  zoom(factor: number): void {
    this.chosenScale = Math.min(4, Math.max(0.1, this.scale * factor));
    this.resize();
  }

  fit(): void {
    this.chosenScale = this.fittingScale;
    this.resize();
  }

  private get nodes(): SVGGElement[] {
    return Array.from(this.svg?.querySelectorAll<SVGGElement>('.node') ?? []);
  }

  private get fittingScale(): number {
    const { width = 1, height = 1 } = this.svg?.viewBox.baseVal ?? {};
    return Math.min(1, (this.element.offsetWidth - 16) / width, (this.element.offsetHeight - 16) / height);
  }

  private get scale(): number {
    return this.chosenScale ?? Math.max(SMALLEST_UNASKED, this.fittingScale);
  }

  private resize(): void {
    for (const side of ['width', 'height'] as const)
      this.svg?.setAttribute(side, String(this.svg.viewBox.baseVal[side] * this.scale));
  }

  private enliven(node: SVGGElement, link: Link | undefined): void {
    node.setAttribute('tabindex', '0');
    node.setAttribute('role', link ? 'link' : 'img');
    node.dataset.key = node.dataset.id;
    if (link) node.addEventListener('click', () => this.follow(link));
    node.addEventListener('keydown', (event) => {
      const direction = DIRECTIONS[event.key];
      if (direction) nextTo(node, this.nodes, direction)?.focus();
      else if (link && (event.key === 'Enter' || event.key === ' ')) this.follow(link);
      else return;
      event.preventDefault();
    });
  }
}

/** The nearest node in a direction, where a step aside counts double. */
function nextTo(
  from: SVGGElement,
  nodes: readonly SVGGElement[],
  [dx, dy]: readonly [number, number],
): SVGGElement | undefined {
  const centreOf = (node: SVGGElement): [number, number] => {
    const { x, y, width, height } = node.getBBox();
    return [x + width / 2, y + height / 2];
  };
  const [x0, y0] = centreOf(from);
  return nodes
    .map((node) => {
      const [x, y] = centreOf(node);
      return { node, ahead: (x - x0) * dx + (y - y0) * dy, aside: Math.abs((x - x0) * dy + (y - y0) * dx) };
    })
    .filter(({ ahead }) => ahead > 1)
    .sort((a, b) => a.ahead + 2 * a.aside - (b.ahead + 2 * b.aside))[0]?.node;
}
