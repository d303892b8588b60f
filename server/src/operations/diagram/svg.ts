/**
 * The one renderer, for files and for the editor. Colours are attributes, which need no style sheet in a file and
 * which a page overrides by class to follow its theme.
 */
import type { DiagramIr } from '../../artifacts/diagram/diagram';
import { arrowPath, loopPath, rounded } from './arrow-path';
import { drawable, type Label, wrap } from './label';
import { type Arrow, type Box, FONT, layOut, LINE_HEIGHT, LOOP_HEIGHT } from './layout';

/** Tells a later run that the file is its own to replace. */
export const RENDERED_MARK = 'data-renderer="versona"';

const MARGIN = 24;
const TITLE_HEIGHT = 22;
const INK = { page: '#ffffff', text: '#1f2328', muted: '#59636e', line: '#818b98' } as const;
const TONES = {
  plain: { fill: '#f6f8fa', stroke: '#afb8c1' },
  accent: { fill: '#ddf4ff', stroke: '#0969da' },
  good: { fill: '#dafbe1', stroke: '#1a7f37' },
  warning: { fill: '#fff8c5', stroke: '#9a6700' },
  bad: { fill: '#ffebe9', stroke: '#cf222e' },
  muted: { fill: INK.page, stroke: '#afb8c1', 'stroke-dasharray': '4 3' },
} as const;

type Attributes = Readonly<Record<string, string | number>>;

export function renderSvg(ir: DiagramIr): string {
  const { boxes, arrows, ...graph } = layOut(ir);
  const isDownward = ir.direction === 'down';
  const heading = ir.title ?? (boxes.length === 0 ? 'Empty diagram' : '');
  const title = wrap(heading, FONT.title * 1.1, Math.max(480, graph.width), 2);
  const top = MARGIN + (title.lines.length && title.lines.length * TITLE_HEIGHT + 16);
  const width = Math.ceil(Math.max(graph.width, title.width) + 2 * MARGIN);
  const height = Math.ceil(top + graph.height + MARGIN);
  const arrowHead = tag('path', { class: 'head', d: 'M0,1L9,5L0,9z', fill: INK.line });
  const marker = {
    id: 'head',
    viewBox: '0 0 10 10',
    refX: 8,
    refY: 5,
    markerWidth: 7,
    markerHeight: 7,
    orient: 'auto',
  };
  const titleStyle = {
    class: 'heading',
    x: MARGIN,
    'font-size': FONT.title,
    'font-weight': 600,
    fill: INK.text,
  };
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${RENDERED_MARK} width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="system-ui, 'Segoe UI', Helvetica, Arial, sans-serif">`,
    tag('title', {}, escaped(heading || 'Diagram')),
    tag('defs', {}, tag('marker', marker, arrowHead)),
    tag('rect', { class: 'page', width, height, fill: INK.page }),
    ...title.lines.map((line, row) =>
      tag('text', { ...titleStyle, y: MARGIN + 14 + row * TITLE_HEIGHT }, escaped(line)),
    ),
    `<g transform="translate(${MARGIN} ${top})" text-anchor="middle">`,
    ...arrows.map((arrow) => edge(arrowPath(arrow, isDownward))),
    ...arrows.flatMap(edgeLabel),
    ...boxes.flatMap((box) => loop(box, isDownward)),
    ...boxes.map(node),
    '</g>\n</svg>\n',
  ].join('\n');
}

function node({ node: { id, tone, ...given }, x, y, width, height, caption, label }: Box): string {
  const captionHeight = caption.lines.length * LINE_HEIGHT.small;
  const top = y - (captionHeight + label.lines.length * LINE_HEIGHT.label) / 2;
  const whole = [given.caption ?? [], given.label ?? id].flat().join(': ');
  const frame = { x: x - width / 2, y: y - height / 2, width, height, rx: 8 };
  return tag(
    'g',
    { class: `node ${tone ?? 'plain'}`, 'data-id': id },
    tag('title', {}, escaped(whole)),
    tag('rect', { ...frame, ...TONES[tone ?? 'plain'] }),
    ...text(caption, 'small', x, top),
    ...text(label, 'label', x, top + captionHeight),
  );
}

function edge(d: string): string {
  return tag('path', {
    class: 'edge',
    d,
    fill: 'none',
    stroke: INK.line,
    'stroke-width': 1.25,
    'marker-end': 'url(#head)',
  });
}

function edgeLabel({ label }: Arrow): string[] {
  if (label.lines.length === 0) return [];
  const [width, height] = [label.width + 4, label.lines.length * LINE_HEIGHT.small];
  const [x, y] = [label.x - width / 2, label.y - height / 2];
  return [
    tag('rect', { class: 'page', x, y, width, height, fill: INK.page }),
    ...text(label, 'small', label.x, y),
  ];
}

function loop(box: Box, isDownward: boolean): string[] {
  if (!box.loop) return [];
  const height = box.loop.lines.length * LINE_HEIGHT.small;
  const [x, top] = isDownward
    ? [box.x + (box.width + box.loop.width) / 2 + LOOP_HEIGHT + 4, box.y - height / 2]
    : [box.x, box.y - box.height / 2 - LOOP_HEIGHT - height];
  return [edge(loopPath(box, isDownward)), ...text(box.loop, 'small', x, top)];
}

function text({ lines }: Label, size: 'label' | 'small', x: number, top: number): string[] {
  const style = { 'font-size': FONT[size], fill: size === 'label' ? INK.text : INK.muted };
  return lines.map((line, row) =>
    tag('text', { class: size, x, y: top + (row + 0.76) * LINE_HEIGHT[size], ...style }, escaped(line)),
  );
}

function tag(name: string, attributes: Attributes, ...markup: string[]): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === 'number' ? rounded(value) : escaped(value, Infinity)}"`,
  );
  return `<${name}${written.join('')}${markup.length > 0 ? `>${markup.join('')}</${name}>` : '/>'}`;
}

function escaped(value: string, maxLength?: number): string {
  return drawable(value, maxLength).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
