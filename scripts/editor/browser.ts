import fs from 'node:fs';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import { findCommand } from './find-command';
import { type Executable, packagedChromium } from './install-chromium';

const LOOPBACK = '127.0.0.1';
const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
/** Generous, because it only bounds a failure: every wait ends as soon as its condition holds. */
export const PATIENCE = Number(process.env.VERSONA_PATIENCE ?? 60) * 1000;

/** VERSONA_BROWSER (a path, or `packaged`), else an installed Chromium, else the packaged one. */
function findBrowser(): Executable {
  const setting = process.env.VERSONA_BROWSER;
  if (setting === 'packaged') return packagedChromium();
  const executablePath =
    setting ??
    findCommand('chromium', 'google-chrome', 'google-chrome-stable', 'chromium-browser') ??
    [MAC_CHROME].find((file) => fs.existsSync(file));
  return executablePath ? { executablePath } : packagedChromium();
}

/** A headless browser that reaches loopback and nothing else. */
export function launchBrowser(): Promise<Browser> {
  return chromium.launch({
    ...findBrowser(),
    // Routes do not see the browser's own requests, or a service worker's.
    args: [
      `--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE ${LOOPBACK}`,
      '--no-proxy-server',
      '--disable-gpu',
      '--disable-quic',
    ],
  });
}

export async function newPage(browser: Browser, options: BrowserContextOptions = {}): Promise<Page> {
  const context = await browser.newContext({
    viewport: { width: 1440, height: 900 },
    locale: 'en-US',
    permissions: ['clipboard-read', 'clipboard-write'],
    ...options,
  });
  context.setDefaultTimeout(PATIENCE);
  await context.route(
    (url) => url.hostname !== LOOPBACK,
    (route) => route.abort(),
  );
  return context.newPage();
}
