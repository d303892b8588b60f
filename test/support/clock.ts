import { onTestFinished, vi } from 'vitest';

/** For a test that needs one "today" throughout: it, and what it starts, moves to a zone where it is about noon. */
export function keepMidnightAway() {
  const hoursWest = new Date().getUTCHours() - 12;
  vi.stubEnv('TZ', `Etc/GMT${hoursWest < 0 ? '' : '+'}${hoursWest}`);
  onTestFinished(() => void vi.unstubAllEnvs());
}
