/** Bounds any JSON answer, and keeps what was cut so that it can be read page by page. */
import { usageError } from '../host/errors';

/** In characters of JSON: about 6,000 tokens, well within what clients pass on to a model. */
export const PAGE_SIZE = 24_000;
/** An object with more keys is a map, and is cut like a list. */
const MAX_FIELDS = 40;
const KEPT_CURSORS = 200;

type Json = Record<string, unknown>;

/** A list, map or text, and how much of it has been given. */
interface Place {
  readonly field: string;
  readonly whole: unknown;
  readonly given: number;
}

interface Cut extends Place {
  readonly total: number;
}

/** Later pages come from the answer as it was: a command must not run twice, and a list must not shift. */
export class Pages {
  private readonly places = new Map<string, Place>();

  first(answer: Json): Json {
    return this.page(
      { field: '', whole: JSON.parse(JSON.stringify(answer)), given: 0 },
      (part) => part as Json,
    );
  }

  next(cursor: string): Json {
    const place = this.places.get(cursor);
    if (!place) {
      const message = 'This cursor is unknown or has expired. Ask the first question again for a new one.';
      throw usageError('unknown-cursor', message);
    }
    return this.page(place, (value) => ({ field: place.field, offset: place.given, value }));
  }

  private page(place: Place, wrap: (part: unknown) => Json): Json {
    // The list of cuts takes room too, and its length is known only afterwards.
    for (let room = PAGE_SIZE - 500; ; room /= 2) {
      const cuts: Cut[] = [];
      const page = wrap(fit(place, room, cuts));
      if (cuts.length === 0) return page;
      const entries = cuts.map((cut) => ({ cut, cursor: crypto.randomUUID().slice(0, 8) }));
      const more = entries.map(({ cut: { field, given, total }, cursor }) => ({
        field,
        given,
        total,
        cursor,
      }));
      const answer = {
        ...page,
        more,
        more_hint: 'Call the more tool with a cursor for the rest of its field.',
      };
      if (sizeOf(answer) > PAGE_SIZE && room > 1) continue;
      for (const { cursor, cut } of entries) this.places.set(cursor, cut);
      for (const old of [...this.places.keys()].slice(0, -KEPT_CURSORS)) this.places.delete(old);
      return answer;
    }
  }
}

function fit(place: Place, room: number, cuts: Cut[]): unknown {
  const { field, whole } = place;
  if (typeof whole === 'string') return fitText(whole, place, room, cuts);
  if (typeof whole !== 'object' || whole === null) return whole;
  const entries = Object.entries(whole as Json);
  const inner = (key: string, value: unknown, share: number): [string, unknown] => [
    key,
    fit({ field: field ? `${field}.${key}` : key, whole: value, given: 0 }, share, cuts),
  ];
  if (!Array.isArray(whole) && entries.length <= MAX_FIELDS) {
    const shares = sharesOf(entries, room);
    return Object.fromEntries(entries.map(([key, value]) => inner(key, value, shares.get(key) ?? 0)));
  }

  const kept: [string, unknown][] = [];
  let left = room - 2;
  for (const [key, value] of entries.slice(place.given)) {
    left -= sizeOf(value) + (Array.isArray(whole) ? 1 : sizeOf(key) + 2);
    // An item that is too large for a page is itself cut, so that every page gets further.
    if (left >= 0 || kept.length === 0) kept.push(left >= 0 ? [key, value] : inner(key, value, room - 2));
    if (left < 0) break;
  }
  const given = place.given + kept.length;
  if (given < entries.length) cuts.push({ ...place, given, total: entries.length });
  return Array.isArray(whole) ? kept.map(([, value]) => value) : Object.fromEntries(kept);
}

function fitText(text: string, place: Place, room: number, cuts: Cut[]): string {
  let part = text.slice(place.given, place.given + Math.max(room, 2));
  while (part.length > 2 && sizeOf(part) > room) part = part.slice(0, Math.floor(part.length * 0.9));
  if (place.given + part.length === text.length) return part;
  // Half a surrogate pair is no character.
  part = part.replace(/[\uD800-\uDBFF]$/, '');
  cuts.push({ ...place, given: place.given + part.length, total: text.length });
  return part;
}

/** Small fields, such as totals, stay whole. The large ones share what is left. */
function sharesOf(entries: readonly [string, unknown][], room: number): Map<string, number> {
  const sizes = entries.map(([key, value]) => ({ key, size: sizeOf(value) })).sort((a, b) => a.size - b.size);
  let left = entries.reduce((rest, [key]) => rest - sizeOf(key) - 2, room - 2);
  return new Map(
    sizes.map(({ key, size }, index) => {
      const share = Math.min(size, Math.floor(left / (sizes.length - index)));
      left -= share;
      return [key, share === size ? Infinity : share];
    }),
  );
}

function sizeOf(value: unknown): number {
  return JSON.stringify(value).length;
}
