/** The large workspace in the real editor, with the packaged extension. */
import assert from 'node:assert/strict';
import path from 'node:path';
import type { Browser } from 'playwright-core';
import { launchBrowser } from '../editor/browser';
import { type CodeServer, startCodeServer } from '../editor/code-server';
import { Workbench } from '../editor/workbench';
import { runScript, VSIX } from '../project';
import { cloneWithBranch, measureCheckouts } from './editor-checkout';
import { measureTyping } from './editor-typing';
import { duration, type Row } from './rows';
import { median } from './timing';
import { type Generated, workspaceOf } from './workspaces';

const ROUNDS = 3;

type Opening = Record<'window' | 'diagnostics' | 'trees', number>;

export async function inTheEditor(scratch: string): Promise<Row[]> {
  assert(runScript('package'));
  const original = workspaceOf('large');
  const workspace = { ...original, folder: path.join(scratch, 'billing') };
  cloneWithBranch(original, workspace.folder);
  const server = await startCodeServer({ vsix: VSIX });
  const browser = await launchBrowser();
  try {
    // The first window is not counted, as it also starts the editor's server.
    let [workbench] = await open(browser, server, workspace);
    const openings: Opening[] = [];
    while (openings.length < ROUNDS) {
      await workbench.close();
      const [next, opening] = await open(browser, server, workspace);
      workbench = next;
      openings.push(opening);
    }
    return [
      ...rowsOf(openings),
      ...(await measureTyping(workbench, workspace)),
      ...(await measureCheckouts(workbench, workspace, server.profile)),
    ];
  } finally {
    await browser.close();
    await server.stop();
  }
}

/** Times from the request for the page. */
async function open(
  browser: Browser,
  server: CodeServer,
  { folder, plan, sessions, faults }: Generated,
): Promise<[Workbench, Opening]> {
  const start = performance.now();
  const elapsed = (): number => performance.now() - start;
  const workbench = await Workbench.open(browser, server, folder);
  const window = elapsed();
  const fillTrees = async (): Promise<void> => {
    await workbench.showContainer('Versona');
    const newest = sessions.at(-1)?.id ?? '';
    await workbench.view('Sessions').item(newest.slice(0, 'YYYY-MM'.length)).waitFor();
    await workbench.view('Sparks').item(plan.task(4)).waitFor();
    await workbench
      .view('Evidence Packs')
      .item(/M\d+E\d+S\d+T\d+/)
      .waitFor();
  };
  const [diagnostics, trees] = await Promise.all([
    workbench.untilProblems((count) => count > 0).then(elapsed),
    fillTrees().then(elapsed),
  ]);
  await workbench.untilProblems((count) => count === faults.length);
  return [workbench, { window, diagnostics, trees }];
}

function rowsOf(openings: readonly Opening[]): Row[] {
  const timeOf = (step: keyof Opening): string => duration(median(openings.map((opening) => opening[step])));
  const peer = `The empty window: ${timeOf('window')}`;
  return [
    { job: 'Editor: opening to the first diagnostic, large', ours: timeOf('diagnostics'), peer },
    { job: 'Editor: opening to filled trees, large', ours: timeOf('trees'), peer },
  ];
}
