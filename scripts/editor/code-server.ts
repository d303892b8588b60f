import { execFileSync, spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { PROJECT } from '../project';
import { installCodeServer } from './install-code-server';

export interface EditorAddress {
  /** Such as `http://127.0.0.1:41234`. */
  url: string;
  /** The folder of settings, installed extensions and logs. */
  profile: string;
}

export interface CodeServer extends EditorAddress {
  /** Settles when the server has ended, for whatever reason. */
  ended: Promise<void>;
  stop(): Promise<void>;
}

interface Options {
  vsix?: string;
  /** For a person: a profile that lasts, behind a password. Without it the server is a throwaway for tests. */
  personal?: { profile: string; password: string };
}

/** Starts code-server on loopback. It ends with this process at the latest. */
export async function startCodeServer({ vsix, personal }: Options = {}): Promise<CodeServer> {
  const profile = personal?.profile ?? fs.mkdtempSync(path.join(os.tmpdir(), 'versona-editor-'));
  const command = [
    installCodeServer(),
    `--user-data-dir=${profile}`,
    `--extensions-dir=${path.join(profile, 'extensions')}`,
    `--config=${path.join(profile, 'config.yaml')}`,
  ];
  const env = {
    ...withoutOuterEditor(process.env),
    EXTENSIONS_GALLERY: '{}',
    ...(personal ? { PASSWORD: personal.password } : { XDG_DATA_HOME: profile, XDG_CONFIG_HOME: profile }),
  };
  if (vsix) {
    execFileSync(process.execPath, [...command, '--install-extension', vsix, '--force'], {
      env,
      stdio: 'pipe',
    });
  }
  const flags = [
    `--auth=${personal ? 'password' : 'none'}`,
    '--bind-addr=127.0.0.1:0',
    '--disable-telemetry',
    '--disable-update-check',
    '--disable-proxy',
    '--disable-getting-started-override',
  ];
  const supervisor = path.join(PROJECT, 'scripts/editor/supervise.mjs');
  const child = spawn(process.execPath, [supervisor, ...command, ...flags], { env, detached: true });
  const ended = new Promise<void>((resolve) => child.once('exit', () => resolve()));
  const stop = async (): Promise<void> => {
    child.stdin.destroy();
    await ended;
    if (!personal) fs.rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  };
  return { url: await listeningUrl(child), profile, ended, stop };
}

export function writeUserSettings(profile: string, settings: Record<string, unknown>): void {
  fs.mkdirSync(path.join(profile, 'User'), { recursive: true });
  fs.writeFileSync(path.join(profile, 'User/settings.json'), JSON.stringify(settings, null, 2));
}

/** In an editor's terminal these variables would hand the job to that editor, and PORT would override ours. */
function withoutOuterEditor(environment: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const isOuter = /^(VSCODE_|CODE_SERVER_|ELECTRON_|(HASHED_PASSWORD|PORT|LOG_LEVEL)$)/;
  return Object.fromEntries(Object.entries(environment).filter(([name]) => !isOuter.test(name)));
}

function listeningUrl(child: ChildProcessWithoutNullStreams): Promise<string> {
  return new Promise((resolve, reject) => {
    let output = '';
    const read = (chunk: Buffer): void => {
      output = (output + chunk.toString()).slice(-10_000);
      const url = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(output)?.[1];
      if (url) resolve(url);
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.once('exit', () => reject(new Error(`code-server ended before it was ready:\n${output}`)));
  });
}
