import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { NodeHost } from '../../server/src/host/node-host';
import { joinCommandLine, splitCommandLine } from '../../server/src/text/command-line';
import { Workspace } from '../../server/src/workspace/workspace';
import { Repository } from '../support/repository';
import { FOLDER, freshness, operate, PACK, project, runScript, TASK } from './project';

const [README, MANIFEST] = [`${FOLDER}/README.md`, `${FOLDER}/manifest.json`];
const findings = async ({ root }: Repository) => (await operate(root, 'check', {})).summary;
const CLEAN = { errors: 0, warnings: 0 };

describe('evidence commands', () => {
  it('copies a binary file into a hand-made pack, and keeps what was written by hand', async () => {
    const repository = project();
    repository.write(README, '# Mine\r\n\r\nKeep this.');
    const bytes = Uint8Array.from([0, 255, 13, 10]);
    const file = new Repository({ 'shot (1).png': bytes }).path('shot (1).png');
    const add = (extra = { copiesFromOutside: true }) =>
      operate(repository.root, 'evidence add', { pack: PACK, file: [file], verdict: 'weakens' }, extra);
    await expect(add({ copiesFromOutside: false })).rejects.toMatchObject({ code: 'outside-repository' });
    await add();
    expect((await add()).added).toEqual([`${FOLDER}/shot (1)-2.png`]);
    expect(fs.readFileSync(repository.path(`${FOLDER}/shot (1).png`))).toEqual(Buffer.from(bytes));
    expect(repository.read(README)).toMatch(
      /^# Mine\r\n\r\nKeep this\.\r\n\r\n<!-- versona:begin.*\)-2\.png/s,
    );
    expect(await findings(repository)).toMatchObject(CLEAN);

    const edited = repository.read(README).replace('Covers:', 'My words:');
    repository.write(README, edited);
    expect((await add()).notes).toEqual([expect.stringContaining('changed by hand')]);
    expect(repository.read(README)).toBe(edited);
  });

  it('records a failing run with its log and JUnit counts, and runs it again', async () => {
    const repository = project();
    repository.write('old.xml', '<testsuite><testcase/></testsuite>');
    const xml =
      '<testsuites><testcase/><testcase><failure/><error/></testcase><testcase><skipped/></testcase></testsuites>';
    const result = await runScript(
      repository.root,
      `fs.writeFileSync("r.xml", "${xml}"); console.error("M1E1S1T2"); process.exit(3)`,
    );
    expect(result).toMatchObject({
      verdict: 'refutes',
      exit_status: 3,
      tests: { total: 3, failed: 1, skipped: 1 },
    });
    expect(repository.read(result.path as string)).toBe('M1E1S1T2\n');
    repository.write('login.js', 'new\n');
    await operate(repository.root, 'evidence rerun', { pack: PACK, type: 'tests_pass' });
    repository.commit(`Finish ${TASK}`);
    expect(await freshness(repository.root)).toMatchObject({ state: 'fresh' });
    expect(await findings(repository)).toMatchObject(CLEAN);
  });

  it('runs and records nothing in a dry run, untrusted, without the program, or on a malformed manifest', async () => {
    const repository = project();
    const { root } = repository;
    const script = 'fs.writeFileSync("ran", "")';
    expect((await runScript(root, script, { dry_run: true })).files).toContain(MANIFEST);
    const workspace = new Workspace(new NodeHost(root, { isTrusted: () => false }));
    await expect(runScript(root, script, {}, { workspace })).rejects.toMatchObject({
      code: 'untrusted-workspace',
    });
    await expect(runScript(root, '', { command: ['no-such-program'] })).rejects.toMatchObject({
      code: 'command-not-found',
    });
    await expect(runScript(root, script, { pack: 'typo' })).rejects.toMatchObject({ code: 'unknown-pack' });
    expect(repository.git(['status', '--porcelain'])).toBe('');
    repository.write(MANIFEST, '{"artifacts": [');
    await expect(runScript(root, script)).rejects.toMatchObject({ code: 'malformed-manifest' });
    expect(fs.existsSync(repository.path('ran'))).toBe(false);
  });

  it('holds no lock while it runs, and ends the whole process tree when cancelled', async () => {
    const repository = project();
    const controller = new AbortController();
    const seen = { pid: 0, isLocked: true };
    const output = (chunk: Buffer, stream: string) => {
      if (stream !== 'stdout') return;
      Object.assign(seen, { pid: Number(chunk), isLocked: fs.existsSync(repository.path('.versona.lock')) });
      controller.abort();
    };
    const script =
      'process.stdout.write(String(child_process.spawn(process.execPath, ["-e", "setTimeout(() => {}, 50000)"]).pid))';
    await expect(
      runScript(repository.root, script, {}, { signal: controller.signal, output }),
    ).rejects.toThrow(/abort/);
    expect(seen.isLocked).toBe(false);
    await expect.poll(() => isRunning(seen.pid), { timeout: 20_000 }).toBe(false);
    expect(repository.git(['status', '--porcelain'])).toBe('');
  });

  it("registers each run of a recipe in the open session, and breaks no earlier run's hashes", async () => {
    const repository = project();
    repository.write(
      'agents/recipes/smoke/run.sh',
      '#!/usr/bin/env bash\nmkdir -p agents/workspaces/smoke\necho $$ | tee agents/workspaces/smoke/out.txt\n',
    );
    const { path } = await operate(repository.root, 'session open', { actor: 'qa', ref: [TASK] });
    await operate(repository.root, 'recipe run', { name: 'smoke' });
    const result = await operate(repository.root, 'recipe run', { name: 'smoke', pack: PACK });
    expect(result).toMatchObject({ exit_status: 0, evidence: { type: 'smoke', verdict: 'supports' } });
    const { artifacts } = JSON.parse(repository.read(`${path as string}/outputs/artifact-manifest.json`));
    expect(artifacts).toMatchObject(
      ['evidence', 'recipe_log', 'evidence', 'recipe_log'].map((kind) => ({ artifact_kind: kind })),
    );
    expect(await findings(repository)).toMatchObject(CLEAN);
  });

  it('splits a typed command without a shell', () => {
    const words = ['C:\\bin\\t.cmd', 'a b', '', `it's "so"`, '&&', '$HOME'];
    expect(splitCommandLine(joinCommandLine(words))).toEqual(words);
    expect(() => splitCommandLine('a && b')).toThrow(/without a shell/);
    expect(() => splitCommandLine('a "b')).toThrow(/closing "/);
  });
});

/** In a container, nothing may reap an orphan that has ended. */
function isRunning(pid: number) {
  try {
    process.kill(pid, 0);
    return process.platform !== 'linux' || !fs.readFileSync(`/proc/${pid}/stat`, 'utf8').includes(') Z ');
  } catch {
    return false;
  }
}
