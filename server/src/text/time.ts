/** Dates are checked as text: `Date` would roll 30 February over into March. */

export const DAY_MS = 24 * 60 * 60 * 1000;

const DAY = /^(\d{4})-(\d\d)-(\d\d)$/;
const CLOCK = /^(\d\d):(\d\d):(\d\d(?:\.\d+)?)(?:z|([+-])(\d\d)(?::?(\d\d))?)$/i;
const TYPED_TIME =
  /^(\d{4}-\d\d-\d\d)(?:[t ](\d\d?):(\d\d)(:\d\d(?:\.\d+)?)? ?(z|utc|[+-]\d\d(?::?\d\d)?)?)?$/i;
/** As programs write it, on a day that every month has. Most times are, and need no arithmetic. */
const PLAINLY_REAL =
  /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z|[+-][01]\d:[0-5]\d)$/;

/** A real calendar day, as YYYY-MM-DD. */
export function isDay(text: string): boolean {
  const match = DAY.exec(text);
  if (!match) return false;
  const [year, month, day] = [Number(match[1]), Number(match[2]), Number(match[3])];
  const isLeapYear = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const length = [31, isLeapYear ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0;
  return day >= 1 && day <= length;
}

/** JSON Schema's `date-time` as validators read it: also a space for T, lower case, +0200 and a leap second. */
export function isDateTime(text: string): boolean {
  if (PLAINLY_REAL.test(text)) return true;
  const match =
    /[t\s]/i.test(text.charAt(10)) && isDay(text.slice(0, 10)) ? CLOCK.exec(text.slice(11)) : null;
  if (!match) return false;
  const [hour, minute, second] = [Number(match[1]), Number(match[2]), Number(match[3])];
  const [zoneHours, zoneMinutes] = [Number(match[5] ?? 0), Number(match[6] ?? 0)];
  if (zoneHours > 23 || zoneMinutes > 59) return false;
  if (hour <= 23 && minute <= 59 && second < 60) return true;
  // Validators let any other clock pass as a leap second if it falls in the last minute of a UTC day.
  const sign = match[4] === '-' ? -1 : 1;
  const utcMinute = minute - sign * zoneMinutes;
  const utcHour = hour - sign * zoneHours - (utcMinute < 0 ? 1 : 0);
  return second < 61 && [23, -1].includes(utcHour) && [59, -1].includes(utcMinute);
}

/** Reads a time as people type it. Without a zone it is taken as UTC, and without a clock as midnight. */
export function readTypedTime(text: string): { dateTime: string; hasZone: boolean } | undefined {
  if (PLAINLY_REAL.test(text)) return { dateTime: text, hasZone: true };
  const match = TYPED_TIME.exec(text.trim());
  if (!match) return undefined;
  const [, day = '', hour = '0', minute = '00', seconds = ':00', zone] = match;
  const offset =
    zone && /^[+-]/.test(zone) ? `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : '00'}` : 'Z';
  const dateTime = `${day}T${hour.padStart(2, '0')}:${minute}${seconds}${offset}`;
  return isDateTime(dateTime) ? { dateTime, hasZone: zone !== undefined } : undefined;
}

/** Milliseconds since 1970, for comparing and ordering. */
export function instantOf(text: string | undefined): number | undefined {
  const time = text === undefined ? undefined : readTypedTime(text);
  const instant = time ? Date.parse(time.dateTime.replace(/:60(?=[.Z+-])/, ':59')) : NaN;
  return Number.isNaN(instant) ? undefined : instant;
}

/** The form that Versona writes: UTC, to the second. */
export function formatDateTime(date: Date): string {
  return `${date.toISOString().slice(0, 19)}Z`;
}

/** Gives the day of an instant in a time zone, or in the machine's own. Reuse it: making one is slow. */
export function dayFormatter(timeZone: string | undefined): (instant: Date | number) => string {
  const utcDay = utcDayFormatter();
  if (timeZone === undefined) {
    return (instant) => utcDay(Number(instant) - new Date(instant).getTimezoneOffset() * 60_000);
  }
  if (timeZone === 'UTC') return utcDay;
  const format = new Intl.DateTimeFormat('en-US', {
    timeZone,
    year: 'numeric',
    month: '2-digit',
    day: '2-digit',
  });
  return (instant) => format.format(instant).replace(/(\d+)\/(\d+)\/(\d+)/, '$3-$1-$2');
}

export function isTimeZone(name: string): boolean {
  try {
    dayFormatter(name);
    return true;
  } catch {
    return false;
  }
}

/** A long history has many commits to a day, which then share one text. */
function utcDayFormatter(): (instant: Date | number) => string {
  const days = new Map<number, string>();
  return (instant) => {
    const number = Math.floor(Number(instant) / DAY_MS);
    const day = days.get(number) ?? new Date(instant).toISOString().slice(0, 10);
    days.set(number, day);
    return day;
  };
}
