import path from 'node:path';
import { downloadAndUnzipVSCode, runTests } from '@vscode/test-electron';
import { PROJECT } from '../project';
import { launchBrowser, newPage } from './browser';
import { cacheFolder } from './cache';
import { startCodeServer, writeUserSettings } from './code-server';
import { QUIET_SETTINGS } from './settings';

interface Job {
  suite: string;
  workspace: string;
  scratch: string;
}

/** Runs a suite that exports `run()`, and rejects unless it came to its end. */
type HostEditor = (job: Job) => Promise<void>;

const DOWNLOAD_SITE = 'https://update.code.visualstudio.com/api/releases/stable';
const SETTINGS = { ...QUIET_SETTINGS, 'security.workspace.trust.enabled': false };
const SUITE_LIMIT_MS = 20 * 60_000;

/** The editor that VERSONA_EDITOR names; else desktop VS Code where it can run, and code-server where it cannot. */
export async function chooseHostEditor(): Promise<HostEditor> {
  const choice = process.env.VERSONA_EDITOR;
  if (choice === 'code-server') return runInCodeServer;
  if (choice === 'desktop') return downloadDesktop();
  if (choice) throw new Error(`VERSONA_EDITOR is "${choice}". Use desktop or code-server.`);
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    console.log('Desktop VS Code needs a display, and there is none. Using code-server.');
    return runInCodeServer;
  }
  try {
    // The downloader retries for a long time, so ask once, briefly, whether it can succeed.
    await fetch(DOWNLOAD_SITE, { method: 'HEAD', signal: AbortSignal.timeout(3000) });
    return await downloadDesktop();
  } catch {
    console.log('Desktop VS Code could not be downloaded. Using code-server.');
    return runInCodeServer;
  }
}

async function downloadDesktop(): Promise<HostEditor> {
  const vscodeExecutablePath = await downloadAndUnzipVSCode({
    cachePath: path.join(cacheFolder(), 'vscode'),
  });
  return async ({ suite, workspace, scratch }) => {
    const profile = path.join(scratch, 'profile');
    writeUserSettings(profile, SETTINGS);
    await runTests({
      vscodeExecutablePath,
      extensionDevelopmentPath: PROJECT,
      extensionTestsPath: suite,
      // Set in an editor's terminal, this would start VS Code as plain Node.
      extensionTestsEnv: { ELECTRON_RUN_AS_NODE: undefined },
      launchArgs: [
        workspace,
        `--user-data-dir=${profile}`,
        `--extensions-dir=${path.join(profile, 'extensions')}`,
      ],
    });
  };
}

async function runInCodeServer({ suite, workspace }: Job): Promise<void> {
  const server = await startCodeServer();
  try {
    writeUserSettings(server.profile, SETTINGS);
    const remote = (file: string): string => server.url.replace('http', 'vscode-remote') + encodeURI(file);
    const payload = JSON.stringify([
      ['extensionDevelopmentPath', remote(PROJECT)],
      ['extensionTestsPath', remote(suite)],
    ]);
    await awaitExit(
      `${server.url}/?folder=${encodeURIComponent(workspace)}&payload=${encodeURIComponent(payload)}`,
    );
  } finally {
    await server.stop();
  }
}

/** The workbench reports to two functions on the page, if they are there. */
async function awaitExit(url: string): Promise<void> {
  const browser = await launchBrowser();
  try {
    const page = await newPage(browser);
    const errors: string[] = [];
    await page.exposeFunction('codeAutomationLog', (level: string, values: unknown[]) => {
      if (level === 'error') errors.push(values.join(' '));
      else if (level === 'log') console.log(...values);
    });
    await page.addInitScript('window.codeAutomationExit = (code) => { window.exit = { code }; }');
    await page.goto(url);
    await page.waitForFunction('window.exit', undefined, { polling: 100, timeout: SUITE_LIMIT_MS });
    if ((await page.evaluate('window.exit.code')) !== 0) throw new Error(errors.join('\n'));
  } finally {
    await browser.close();
  }
}
