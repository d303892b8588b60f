import { stripVTControlCharacters } from 'node:util';
import { displayWidth } from '../../text/display';
import type { Style } from '../style';

/** One long cell overflows, so that it does not push every row across the screen. */
const WIDEST = 44;

const STATUS_COLOURS: Readonly<Record<string, 'green' | 'cyan' | 'red' | 'yellow' | 'blue'>> = {
  done: 'green',
  released: 'green',
  'in-progress': 'cyan',
  open: 'cyan',
  planned: 'blue',
  blocked: 'red',
  banked: 'yellow',
};

export function paintStatus(status: string, style: Style): string {
  return style[STATUS_COLOURS[status] ?? 'dim'](status);
}

/** Lines with their cells aligned. A column that is empty throughout takes no room. */
export function inColumns(rows: readonly (readonly string[])[]): string[] {
  const widthOf = (cell: string): number => displayWidth(stripVTControlCharacters(cell));
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach(
      (cell, index) => (widths[index] = Math.min(WIDEST, Math.max(widths[index] ?? 0, widthOf(cell)))),
    );
  }
  const pad = (cell: string, width = 0): string =>
    width === 0 ? '' : cell + ' '.repeat(Math.max(0, width - widthOf(cell)) + 2);
  return rows.map((row) =>
    row
      .map((cell, index) => pad(cell, widths[index]))
      .join('')
      .trimEnd(),
  );
}
