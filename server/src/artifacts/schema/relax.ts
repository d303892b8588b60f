import { type Field, isRecord } from '../../text/field';
import type { Report } from '../../text/problem';
import { readTypedTime } from '../../text/time';
import { childOutline, type Outline } from './outline';

/**
 * YAML is typed by people, so it is read for what it means before the schema judges it: a blank optional
 * field is absent, a number is a number where one is wanted, and a time may be short.
 */
export function relax(field: Field, outline: Outline | undefined, report: Report): unknown {
  const { value } = field;
  if (!outline) return value;
  if (outline.type === 'array' && Array.isArray(value)) {
    return field.items.map((item) => relax(item, outline.item, report));
  }
  if (outline.type === 'object' && isRecord(value)) {
    const entries = field.entries.flatMap((entry) => {
      const property = childOutline(outline, entry.key ?? '');
      return entry.isBlank && property?.isOptional
        ? []
        : [[entry.key, relax(entry, property, report)] as const];
    });
    return Object.fromEntries(entries);
  }
  if (typeof value !== 'string') return value;
  if (outline.type === 'number' && /^-?\d+(\.\d+)?$/.test(value)) return Number(value);
  return outline.role === 'time' ? relaxTime(field, value, report) : value;
}

function relaxTime(field: Field, typed: string, report: Report): string {
  const time = readTypedTime(typed);
  if (time && !time.hasZone) {
    const message = `${typed} has no time zone, so it means another moment on each machine. Write ${time.dateTime} for UTC.`;
    report({ code: 'missing-time-zone', at: field, message, replacement: time.dateTime });
  }
  return time?.dateTime ?? typed;
}
