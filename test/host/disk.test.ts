import fs from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { NodeHost } from '../../server/src/host/node-host';
import { Repository } from '../support/repository';

/** A root with a folder beside it whose name starts like its own, and links of every kind. */
function setUp() {
  const outer = new Repository({
    'root/docs/a.md': 'inside',
    'root/blueprints/b.md': '',
    'root-other/c.md': 'outside',
  });
  const links = {
    'file-in': 'docs/a.md',
    'file-out': '../root-other/c.md',
    'folder-out': '../root-other',
    'dangling-out': '../root-other/new.md',
    'to-blueprints': 'blueprints',
    'docs/up': '..',
    loop: 'loop',
  };
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, outer.path(`root/${name}`));
  return { outer, host: new NodeHost(outer.path('root')) };
}

const write = (path: string) => ({ kind: 'write', path, bytes: Buffer.from('new') }) as const;

describe.skipIf(process.platform === 'win32')('the edge of the root', () => {
  test.each([
    'file-out',
    'folder-out/c.md',
    '../root-other/c.md',
    'docs/../../root-other/c.md',
    '..',
    'loop',
  ])('%s is missing', (path) => {
    const { host } = setUp();
    expect([host.stat(path), host.read(path, 100)]).toEqual([undefined, { status: 'missing' }]);
  });

  test.each(['', 'docs'])(
    'folders that change after "%s" was listed are seen as they now are',
    async (listed) => {
      const { outer, host } = setUp();
      host.list(listed);
      expect(host.stat('later/new.md')).toBeUndefined();
      await delay(0);
      fs.renameSync(outer.path('root/docs'), outer.path('root/later'));
      fs.symlinkSync('../root-other', outer.path('root/docs'));
      expect([host.stat('later/a.md')?.kind, host.read('docs/c.md', 100)]).toEqual([
        'file',
        { status: 'missing' },
      ]);
    },
  );

  test('a listing has linked files inside the root, and no linked folder', () => {
    const { host } = setUp();
    expect(
      host
        .list('')
        .map(({ name }) => name)
        .sort(),
    ).toEqual(['blueprints', 'docs', 'file-in']);
    expect([host.list('folder-out'), host.list('..')]).toEqual([[], []]);
  });

  test.each([
    ['file-out', 'outside-repository'],
    ['folder-out/new/d.md', 'outside-repository'],
    ['dangling-out', 'outside-repository'],
    ['../root-other/c.md', 'outside-repository'],
    ['docs\\..\\..\\d.md', 'outside-repository'],
    ['blueprints/new.md', 'protected-path'],
    ['Blueprints/new.md', 'protected-path'],
    ['to-blueprints/b.md', 'protected-path'],
    ['.git/config', 'protected-path'],
  ])('writing %s is refused, and so is the rest of the change', async (path, code) => {
    const { outer, host } = setUp();
    await expect(host.apply([write('docs/a.md'), write(path)])).rejects.toMatchObject({ code });
    expect([outer.read('root/docs/a.md'), outer.read('root-other/c.md')]).toEqual(['inside', 'outside']);
    expect(fs.readdirSync(outer.path('root-other'))).toEqual(['c.md']);
  });

  test('a write through a link inside the root keeps the link', async () => {
    const { outer, host } = setUp();
    await host.apply([write('file-in')]);
    expect([outer.read('root/docs/a.md'), fs.readlinkSync(outer.path('root/file-in'))]).toEqual([
      'new',
      'docs/a.md',
    ]);
  });
});
