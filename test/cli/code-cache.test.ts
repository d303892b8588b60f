import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { version } from '../../package.json';
import { cacheFolder, readCode, saveCode } from '../../server/src/launcher/code-cache';
import { versona } from '../support/cli';

function scratch() {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'versona-cache-'));
  onTestFinished(() => fs.rmSync(home, { recursive: true, force: true }));
  return { home, folder: path.join(home, 'versona', 'code') };
}

test('compiled code is saved once, and saved again if V8 refuses it', () => {
  const { home, folder } = scratch();
  const run = () => versona(home, ['--version'], { env: { XDG_CACHE_HOME: home } });
  const answer = { status: 0, stdout: `${version}\n`, stderr: '' };
  expect(run()).toMatchObject(answer);
  const file = path.join(folder, fs.readdirSync(folder).join());
  const { ino } = fs.statSync(file);
  expect(run()).toMatchObject(answer);
  expect(fs.statSync(file).ino).toBe(ino);

  fs.truncateSync(file, 1000);
  expect(run()).toMatchObject(answer);
  expect(fs.statSync(file).size).toBeGreaterThan(1000);
});

test('a cache that cannot be written is passed over in silence', () => {
  const { home } = scratch();
  fs.writeFileSync(path.join(home, 'versona'), '');
  expect(versona(home, ['--version'], { env: { XDG_CACHE_HOME: home } })).toMatchObject({
    status: 0,
    stderr: '',
  });
});

test.skipIf(process.platform === 'win32')('code that others could have written is not used', () => {
  const { folder } = scratch();
  const file = path.join(folder, 'check');
  saveCode(file, () => Buffer.from('code'));
  expect(readCode(file)?.data.toString()).toBe('code');
  fs.chmodSync(folder, 0o777);
  expect(readCode(file)).toBeUndefined();
});

test('old files make way for new ones', () => {
  const { folder } = scratch();
  for (let build = 0; build < 40; build++) {
    const file = path.join(folder, `${build}`);
    saveCode(file, () => Buffer.from('code'));
    // Files that are written this fast may share their time.
    fs.utimesSync(file, build + 1, build + 1);
  }
  expect(fs.readdirSync(folder)).toHaveLength(32);
  expect(fs.readdirSync(folder)).toContain('39');
});

test('the cache never follows a relative path, and can be switched off', () => {
  expect(cacheFolder({ XDG_CACHE_HOME: '.cache', HOME: '' }, 'linux')).toBeUndefined();
  expect(cacheFolder({ HOME: '/home/kim' }, 'linux')).toBe(path.join('/home/kim/.cache/versona/code'));
  expect(cacheFolder({ HOME: '/home/kim', VERSONA_NO_CODE_CACHE: '1' }, 'linux')).toBeUndefined();
});

test('the code of a check, which runs under other V8 flags, is taken back, and V8 objects to none of them', () => {
  const { home, folder } = scratch();
  fs.mkdirSync(path.join(home, 'forge-logs'));
  const run = () => versona(home, ['check'], { env: { XDG_CACHE_HOME: home } });
  expect(run()).toMatchObject({ status: 0, stderr: '' });
  const file = path.join(folder, fs.readdirSync(folder).join());
  const { ino } = fs.statSync(file);
  expect(run()).toMatchObject({ status: 0, stderr: '' });
  expect(fs.statSync(file).ino).toBe(ino);
});
