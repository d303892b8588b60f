import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import { installOnce, installPackage } from './cache';
import { findCommand } from './find-command';

const LOOPBACK = '127.0.0.1';
const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
/** Generous, because it only bounds a failure: every wait ends as soon as its condition holds. */
export const PATIENCE = Number(process.env.VERSONA_PATIENCE ?? 60) * 1000;

interface Executable {
  executablePath: string;
  env?: NodeJS.ProcessEnv;
}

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

/** A Chromium from the npm registry, which brings its own libraries and fonts. */
function packagedChromium(): Executable {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chromium found. Install Chrome or Chromium, or set VERSONA_BROWSER to its path.');
  }
  const root = installOnce('chromium-147', (folder) => {
    installPackage(folder, '@sparticuz/chromium@147');
    // The package unpacks into the temporary folder, and adds its libraries only when it takes itself to be on Lambda.
    const unpack = 'import("@sparticuz/chromium").then((module) => module.default.executablePath())';
    const env = { ...process.env, TMPDIR: folder, AWS_EXECUTION_ENV: 'AWS_Lambda_nodejs20.x' };
    execFileSync(process.execPath, ['--eval', unpack], { cwd: folder, env });
    fs.rmSync(path.join(folder, 'node_modules'), { recursive: true });
    // Its own font configuration names /tmp/fonts.
    fs.writeFileSync(
      path.join(folder, 'fonts/fonts.conf'),
      '<fontconfig><dir prefix="relative">.</dir><dir>/usr/share/fonts</dir><cachedir prefix="xdg">fontconfig</cachedir></fontconfig>\n',
    );
  });
  const env = { LD_LIBRARY_PATH: path.join(root, 'al2023/lib'), FONTCONFIG_PATH: path.join(root, 'fonts') };
  return { executablePath: path.join(root, 'chromium'), env: { ...process.env, ...env } };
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
