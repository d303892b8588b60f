import assert from 'node:assert/strict';
import { setTimeout as delay } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { Workbench } from '../editor/workbench';
import { duration, type Row } from './rows';
import { percentile } from './timing';
import { CHARGE, type Generated } from './workspaces';

const WORDS = 'typed while it reads ';
const KEY_PAUSE_MS = 60;
const IDLE_KEYS = 100;
const RESTARTS = 3;
/** Long enough for the server to finish what it fetches in the background. */
const SETTLING_MS = 8000;

/** Notes for each key the time from its press to the end of the frame that draws it. */
const RECORDER = `{
  window.latencies = [];
  const pressed = [];
  addEventListener('keydown', ({ key, timeStamp }) => key.length === 1 && pressed.push(timeStamp), true);
  const lines = document.querySelector('.editor-instance .view-lines');
  let text = lines.textContent;
  new MutationObserver(() => {
    if (text === lines.textContent) return;
    text = lines.textContent;
    const drawn = pressed.splice(0);
    setTimeout(() => latencies.push(...drawn.map((time) => performance.now() - time)));
  }).observe(lines, { subtree: true, childList: true, characterData: true });
}`;

/** Types in the Charge while a restarted server builds its index, again once all is quiet, and beside a busy core. */
export async function measureTyping(workbench: Workbench, { faults }: Generated): Promise<Row[]> {
  await workbench.openFile(CHARGE);
  await workbench.press('ControlOrMeta+End');
  await workbench.page.evaluate(RECORDER);
  const indexing: number[] = [];
  for (let round = 0; round < RESTARTS; round++) {
    await workbench.runCommand('Versona: Restart Server');
    await workbench.untilProblems((count) => count === 0);
    const index = { isBuilt: false };
    const built = workbench
      .untilProblems((count) => count === faults.length)
      .finally(() => (index.isBuilt = true));
    const [latencies] = await Promise.all([typeUntil(workbench, () => index.isBuilt), built]);
    indexing.push(...latencies);
  }
  await delay(SETTLING_MS);
  const idle = await typeUntil(workbench, (keys) => keys === IDLE_KEYS);
  // Shows what sharing the cores costs by itself.
  const loop = new Worker('for (;;);', { eval: true });
  const crowded = await typeUntil(workbench, (keys) => keys === IDLE_KEYS).finally(() => loop.terminate());
  await workbench.runCommand('File: Revert File');
  return [50, 95].map((percent) => {
    const of = (latencies: number[]): string => duration(percentile(latencies, percent));
    return {
      job: `Editor: key to screen while the index builds, p${percent} of ${indexing.length} keys`,
      ours: of(indexing),
      peer: `Once it is built: ${of(idle)}. Beside an endless loop: ${of(crowded)}`,
    };
  });
}

async function typeUntil(workbench: Workbench, isDone: (keys: number) => boolean): Promise<number[]> {
  let typed = '';
  await workbench.press('Enter');
  while (!isDone(typed.length)) {
    const key = WORDS.charAt(typed.length % WORDS.length);
    typed += key;
    await workbench.type(key);
    await delay(KEY_PAUSE_MS);
  }
  await workbench.page.waitForFunction(`latencies.length === ${typed.length}`);
  const shown = await workbench.editor.element.locator('.view-lines').innerText();
  assert(withoutSpaces(shown).includes(withoutSpaces(typed)), 'What was typed is not on screen.');
  return workbench.page.evaluate('latencies.splice(0)');
}

/** Long lines are wrapped. */
function withoutSpaces(text: string): string {
  return text.replace(/\s/g, '');
}
