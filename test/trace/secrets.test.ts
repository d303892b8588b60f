import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NodeHost } from '../../server/src/host/node-host';
import { findSecrets, redactSecrets } from '../../server/src/text/secrets';
import { scanForSecrets } from '../../server/src/text/secrets-stream';
import { TextFile } from '../../server/src/text/text-file';
import { open, openHost } from '../support/fixture';
import { SESSIONS, sessionText } from '../support/records';
import { Repository } from '../support/repository';

/** Secrets are put together here, so that no scanner finds one in this file. */
const jumble = (length: number) => 'q7Zk2Rv9Lw4Tb8Nc3Hy6'.repeat(100).slice(0, length);
const GITHUB = `ghp_${jumble(36)}`;
const fence = (word: string) => `-----${word} RSA ${'PRIVATE'} KEY-----`;
const KEY = `${fence('BEGIN')}\n${`${jumble(64)}\n`.repeat(20)}`;
const S1 = `${SESSIONS}/qa/s1`;

test.each([
  ['GitHub token', 'GITHUB_TOKEN=', GITHUB, '\n'],
  ['GitHub token', '{"text":"one\\n', GITHUB, '"}'],
  ['AWS access key', 'id ', `AKIA${'Q7ZK2RV5'.repeat(2)}`, '.'],
  ['Slack token', '`', `xoxb-${'1849203756'}-${jumble(24)}`, '`'],
  ['Anthropic key', '', `sk-ant-api03-${jumble(95)}`, ''],
  ['OpenAI key', '', `sk-proj-${jumble(120)}`, ''],
  ['Google API key', '?key=', `AIza${jumble(35)}`, '&q=1'],
  ['Stripe key', '', `sk_live_${jumble(24)}`, ''],
  ['JSON Web Token', 'Bearer ', `eyJ${jumble(30)}.eyJ${jumble(60)}.${jumble(43)}`, ''],
  ['authorization header', '-H "Authorization: Bearer ', jumble(32), '"'],
  ['password in a URL', 'postgres://app:', jumble(12), '@db.internal/app'],
  ['password or key', 'DB_PASSWORD=', jumble(10), '\n'],
  ['password or key', '"apiKey": "', jumble(32), '",'],
  ['password or key', 'aws_secret_access_key = ', `${jumble(19)}/${jumble(20)}`, ''],
  ['password or key', '**Password:** `', `${jumble(9)}!`, '`'],
  ['private key', '', KEY + fence('END'), '\nThanks'],
  ['private key', '', KEY.trimEnd(), '\n\nIt was cut off'],
])('finds a %s after %j', (kind, before, secret, after) => {
  const text = before + secret + after;
  expect(findSecrets(text)).toEqual([
    { kind, span: { start: before.length, end: (before + secret).length } },
  ]);
  expect(redactSecrets(text)).toBe(`${before}[redacted ${kind}]${after}`);
});

test.each([
  `sha256: ${'e3b0c44298fc1c14'.repeat(4)}`,
  `token: ${'9f8e7d6c'.repeat(5)}`,
  'token=3f2b8c1e-9d4a-4e6f-8b7c-5a1d2e3f4a5b',
  'password=${DB_PASSWORD} API_KEY=<your-key> secret: $SECRET_1 token: {{ vault.t0ken }}',
  `ghp_${'x'.repeat(36)} AKIA${'IOSFODNN7EXAMPLE'}`,
  'const token = config.oauth2Token; password: hashPassword(input2) apiKey: process.env.KEY_V2',
  'password: required, secret: prod-db-2024, token: undefined, max_tokens: 40960000',
  'token = currentAuthenticationProvider',
  'postgres://user:password@localhost/app https://host:8080/a@b',
  'Bearer authentication-is-described-below',
  `nextPageToken: ${jumble(30)}`,
  `A key starts with ${fence('BEGIN')} and ends with ${fence('END')}.`,
])('%s holds no secret', (text) => expect(findSecrets(text)).toEqual([]));

test('a stream gives what the whole text gives, wherever it is cut', async () => {
  const part = fc.oneof(
    fc.constantFrom(` ${GITHUB} `, `\r\n${KEY}${fence('END')}\n`, ` password=${jumble(12)}\n`),
    fc
      .tuple(fc.constantFrom('é\r\n', '語 ', '\n'), fc.nat(30_000))
      .map(([text, times]) => text.repeat(times)),
  );
  const property = fc.asyncProperty(
    fc.array(part),
    fc.integer({ min: 1000, max: 200_000 }),
    async (parts, size) => {
      const file = new TextFile('', parts.join(''));
      const bytes = Buffer.from(file.text);
      async function* chunks() {
        for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size);
      }
      const whole = findSecrets(file.text).map((secret) => ({ ...secret, range: file.range(secret.span) }));
      expect(await scanForSecrets(chunks(), 100)).toEqual(whole);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

test('transcripts, inputs and logs are scanned at any size, and binary files are not', async () => {
  const repository = new Repository({
    [`${S1}/SESSION.md`]: sessionText('s1'),
    [`${S1}/transcript.md`]: `# Chat\n[gone](gone.md) ${GITHUB}\n`,
    [`${S1}/inputs/.env`]: Buffer.from(`\uFEFF\r\n\r\nKEY=${GITHUB}`, 'utf16le'),
    'forge/evidence/p/run.log': `${'a passing line of a test\n'.repeat(400_000)}${GITHUB}\n`,
    'forge/evidence/p/shot.png': `\x89PNG\0 ${GITHUB}`,
    'src/config.ts': GITHUB,
  });
  const { findings, workspace } = openHost(new NodeHost(repository.root));
  const expected = [`${S1}/inputs/.env:3`, `${S1}/transcript.md:2`, 'forge/evidence/p/run.log:400001'];
  expect(await findings()).toEqual(expected.map((place) => `${place} likely-secret`));
  repository.write(`${S1}/transcript.md`, '# Chat\n');
  workspace.update([`${S1}/transcript.md`]);
  expect(await findings()).toHaveLength(2);
});

test.each(['text', 'json', 'sarif', 'github'])(
  'no secret is echoed as %s, even by another finding',
  async (format) => {
    const { run } = open({
      [`${S1}/SESSION.md`]: sessionText('s1'),
      [`${S1}/transcript.md`]: `${GITHUB}\n`.repeat(30),
      'forge/evidence/p/README.md': `# P\n\n${GITHUB} and then some [log](${GITHUB}.md)\n`,
    });
    const { text, result } = await run('check', { format });
    expect(text).toContain('likely-secret');
    expect(text + JSON.stringify(result)).toContain('More follow in this file');
    expect(JSON.stringify(result)).toContain('[redacted GitHub token]');
    expect(text + JSON.stringify(result)).not.toContain(jumble(4));
  },
);

test('a rename leaves the links in a log as they were captured', async () => {
  const log = `[session](../../../${S1}/SESSION.md)\n`;
  const { run, host } = open({ [`${S1}/SESSION.md`]: sessionText('s1'), 'forge/evidence/p/run.log': log });
  await run('rename', { id: 's1', new_id: 's2' });
  expect(host.text('forge/evidence/p/run.log')).toBe(log);
});
