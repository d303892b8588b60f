import type { Point } from '@dagrejs/dagre';
import { type Arrow, type Box, LOOP_HEIGHT } from './layout';

const HEAD_LENGTH = 8;

/** To a tenth of a pixel, which keeps files small and their diffs quiet. */
export function rounded(value: number): number {
  return Math.round(value * 10) / 10;
}

/** A smooth curve that leaves and meets its boxes at right angles. */
export function arrowPath({ from, to, via, label }: Arrow, isDownward: boolean): string {
  // An edge between neighbouring ranks looks better in one sweep, unless a label lies on the way.
  const stops = via.length === 1 && label.lines.length === 0 ? [] : via;
  let last = portOf(from, via[0] ?? to, isDownward);
  let path = `M${pair(last)}`;
  const tip = portOf(to, via.at(-1) ?? from, isDownward);
  // The last stretch is straight, so that the line enters its head from behind.
  const neck = isDownward
    ? { x: tip.x, y: tip.y + Math.sign(tip.y - to.y) * HEAD_LENGTH }
    : { x: tip.x + Math.sign(tip.x - to.x) * HEAD_LENGTH, y: tip.y };
  for (const next of [...stops, neck]) {
    const [x, y] = [(last.x + next.x) / 2, (last.y + next.y) / 2];
    const handles = [last, next].map((end) => pair(isDownward ? { x: end.x, y } : { x, y: end.y }));
    path += `C${handles.join(' ')} ${pair(next)}`;
    last = next;
  }
  return `${path}L${pair(tip)}`;
}

export function loopPath({ x, y, width, height }: Box, isDownward: boolean): string {
  const at = (along: number, out: number): string =>
    pair(isDownward ? { x: x + width / 2 + out, y: y + along } : { x: x + along, y: y - height / 2 - out });
  const reach = LOOP_HEIGHT * 1.2;
  return `M${at(-10, 0)}C${at(-22, reach)} ${at(22, reach)} ${at(10, 0)}`;
}

/** On the side that faces `toward`, and a little nearer to it, so that arrows fan out. */
function portOf(box: Box, toward: Point, isDownward: boolean): Point {
  const [dx, dy] = [toward.x - box.x, toward.y - box.y];
  const nudge = (distance: number, side: number): number =>
    (side / 2 - 8) * (distance / (Math.abs(distance) + side));
  return isDownward
    ? { x: box.x + nudge(dx, box.width), y: box.y + (Math.sign(dy) * box.height) / 2 }
    : { x: box.x + (Math.sign(dx) * box.width) / 2, y: box.y + nudge(dy, box.height) };
}

function pair({ x, y }: Point): string {
  return `${rounded(x)},${rounded(y)}`;
}
