import type { Locator } from 'playwright-core';
import { PATIENCE } from './browser';

const FIRST_ATTEMPT_MS = 3000;

/**
 * For a step that does no harm twice, on something that the editor closes or redraws in its own time, as it does a
 * palette, a menu or a hover. Each attempt is given longer than the last.
 */
export async function repeat<T>(attempt: (limit: { timeout: number }) => Promise<T>): Promise<T> {
  const deadline = Date.now() + PATIENCE;
  for (let timeout = FIRST_ATTEMPT_MS; ; timeout *= 1.5) {
    try {
      return await attempt({ timeout });
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** Clicks what only opens or shows something, until that is there. */
export async function clickToShow(target: Locator, result: Locator): Promise<void> {
  await repeat(async (limit) => {
    if (!(await result.isVisible())) await target.click(limit);
    await result.waitFor(limit);
  });
}
