const WORKDAY_END_HOUR = 14;

/** Fills in `DAY-2` (the date two days ago) and `DAY-2T09:30` (that local time, as a timestamp). */
export function fillDates(text: string, now: Date): string {
  return text.replace(
    /DAY-(\d\d?)(?:T(\d\d):(\d\d))?/g,
    (_, daysAgo: string, hours?: string, minutes?: string) => {
      const [year, month, day] = [now.getFullYear(), now.getMonth(), now.getDate() - Number(daysAgo)];
      if (hours === undefined) return new Date(Date.UTC(year, month, day)).toISOString().slice(0, 10);
      const time = new Date(year, month, day, Number(hours), Number(minutes));
      return (daysAgo === '0' ? beforeNow(time, now) : time).toISOString().replace(/\.\d+Z$/, 'Z');
    },
  );
}

/** Early in the day, squeezes today's events into the hours that have passed, so that none is in the future. */
function beforeNow(time: Date, now: Date): Date {
  const midnight = new Date(now).setHours(0, 0, 0, 0);
  const passed = (now.getTime() - midnight) / (new Date(now).setHours(WORKDAY_END_HOUR, 0, 0, 0) - midnight);
  return new Date(midnight + (time.getTime() - midnight) * Math.min(1, passed));
}
