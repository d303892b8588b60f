import { expect, test } from 'vitest';
import { versona } from '../support/cli';
import { Repository } from '../support/repository';

const CURSOR = { status: 'completed', loop_count: 0, transcript_path: null };
const CLAUDE = { hook_event_name: 'Stop', stop_hook_active: false };
const SESSION = 'forge-logs/versona/qa/s1/SESSION.md';
const BROKEN = '---\nsession_id: s1\nstarted_at: never\n---\n';
const PLAN =
  '| Task ID | Task | Status |\n|-|-|-|\n| M1E1S1T1 | Login | planned |\n| M1E1S1T2 | Logout | done |\n';
const at = (time: number) => ({ GIT_COMMITTER_DATE: new Date(time).toISOString() });

function committed() {
  const repository = new Repository({
    'docs/requirements/WBS.md': PLAN,
    'forge-logs/versona/qa/old/SESSION.md': BROKEN.replace('s1', 'old'),
  }).init();
  repository.commit('Plan', at(Date.now() - 60_000));
  return repository;
}

function stop(root: string, event: object | string, ...args: string[]) {
  const run = versona(root, ['hook', 'stop', ...args], {
    input: typeof event === 'string' ? event : JSON.stringify(event),
  });
  expect(run.status).toBe(0);
  return run.json;
}

test('each agent is sent back once, with the errors in the files that changed', () => {
  const repository = committed();
  const { root } = repository;
  expect(stop(root, CLAUDE)).toEqual({});
  repository.write(SESSION, BROKEN);
  const { followup_message: message } = stop(root, `\uFEFF${JSON.stringify(CURSOR)}`);
  expect(message).toContain(`- ${SESSION}:3: `);
  expect(message).not.toContain('qa/old');
  expect(stop(new Repository().root, { ...CLAUDE, cwd: repository.path('docs') })).toEqual({
    decision: 'block',
    reason: message,
  });

  expect(stop(root, { ...CURSOR, loop_count: 1 })).toEqual({});
  expect(stop(root, { ...CURSOR, status: 'aborted' })).toEqual({});
  expect(stop(root, { ...CLAUDE, stop_hook_active: true })).toEqual({});
});

test('only work that is newly done owes proof, and proof lets the agent stop', () => {
  const repository = committed();
  const { root } = repository;
  repository.write('docs/requirements/WBS.md', PLAN.replace('planned', 'done'));
  const { reason } = stop(root, CLAUDE);
  expect(reason).toMatch(/- M1E1S1T1: .*versona evidence /);
  expect(reason).not.toContain('M1E1S1T2');
  versona(root, ['evidence', 'new', 'login', '--ref', 'M1E1S1T1']);
  versona(root, ['evidence', 'run', 'login', '--type', 'tests_pass', '--', 'git', '--version']);
  expect(stop(root, CLAUDE)).toEqual({});
});

test('what the agent committed during the conversation counts', () => {
  const repository = committed();
  const transcript = new Repository({ 'chat.jsonl': '' }).path('chat.jsonl');
  repository.write(SESSION, BROKEN);
  repository.write('docs/requirements/WBS.md', PLAN.replace('planned', 'done'));
  repository.commit('Finish', at(Date.now() + 60_000));
  const { reason } = stop(repository.root, { ...CLAUDE, transcript_path: transcript });
  expect(reason).toMatch(/s1\/SESSION\.md[^]*M1E1S1T1/);
  expect(reason).not.toMatch(/qa\/old|M1E1S1T2/);
});

test('it works before the first commit', () => {
  const repository = new Repository({ [SESSION]: BROKEN }).init();
  repository.git(['add', '--all']);
  expect(stop(repository.root, CLAUDE).reason).toContain(SESSION);
});

test('no failure of its own blocks', () => {
  const repository = committed();
  repository.write(SESSION, BROKEN);
  for (const input of ['', 'not json', '[]', '{}', '{"loop_count": "1"}'])
    expect(stop(repository.root, input)).toEqual({});
  expect(stop(repository.root, CLAUDE, '-C', 'missing', '--unknown', 'extra')).toEqual({});
  expect(stop(new Repository().root, CLAUDE)).toEqual({});
  repository.write('forge/versona.config.yaml', 'rules: [');
  repository.commit('Break the configuration');
  repository.write(SESSION, `${BROKEN}More\n`);
  expect(stop(repository.root, CLAUDE)).toEqual({});
  expect(versona(repository.root, ['hook', 'stop'], { input: 'x' }).stderr).toContain('not a stop event');
});

test('an agent that broke the configuration is sent back to it', () => {
  const repository = committed();
  repository.write('forge/versona.config.yaml', 'rules: [');
  expect(stop(repository.root, CLAUDE).reason).toContain('forge/versona.config.yaml:1');
  expect(stop(repository.root, { ...CLAUDE, stop_hook_active: true })).toEqual({});
});
