import { expect, test } from 'vitest';
import { readMarkdownExport } from '../../server/src/host/cursor/formats/markdown-export';
import { classify } from '../../server/src/operations/import/classify';
import { scrub } from '../../server/src/operations/import/scrub';

test.each([
  ['C:\\Users\\Kim Lee\\app and "c:\\\\Users\\\\kim\\\\x"', '~\\app and "~\\\\x"'],
  ['file:///home/kim/a /mnt/c/Users/kim/b', 'file://~/a ~/b'],
  ['.cursor/projects/Users-kim-app', '.cursor/projects/~-app'],
  [
    'src/home/index.ts icon@2x.png zod@4.1.0 git@host.io:a',
    'src/home/index.ts icon@2x.png zod@4.1.0 git@host.io:a',
  ],
])('scrubs %s', (text, clean) => expect(scrub(text)).toBe(clean));

test.each([
  ['thanks!', 'noise high'],
  ['How does login work?', 'noise medium'],
  ['Compare Redis and Postgres', 'spike medium'],
  ['Login returns 500', 'defect medium'],
  ['Plan the MVP', 'Product Spark medium'],
  ['As a user, I want to export', 'Ingot medium'],
  ['What if we had dark mode', 'Ore medium'],
  ['Add a logout button', 'Forge Spark medium'],
  ['Add a test for the crash', 'defect low'],
  ['Bananas', 'Ore low'],
])('drafts "%s" as %s', (prompt, expected) => {
  const { draftClass, confidence } = classify([prompt]);
  expect(`${draftClass} ${confidence}`).toBe(expected);
});

test.each([
  ['DB_PASSWORD=', 'correcthorse', ''],
  ['password=', 'Passw0rd!9x', ' now'],
  ['API_KEY=', '9f86d081'.repeat(5), ''],
  ['{"apiKey": "', '550e8400-e29b-41d4-a716-446655441234', '"}'],
  ['postgres://app:', 'letmein', '@db/shop'],
  ['Bearer ', '9f86d081'.repeat(5), ''],
  ['mysql -u root -p', 'letmein', ' shop'],
  ['`mysqldump -h db -e "a; b" -p', "'let me in'", '`'],
  ['curl -u kim:', 'letmein', ' https://a.example'],
  ['curl https://a.example \\\n  -H "A: b" \\\n  -sSu kim:', 'let&me', ''],
  ['curl --user "kim:', 'letmein', '" -I'],
  ['sshpass -p ', 'letmein', ' ssh -p 2222 host'],
  ['docker login -u kim -p ', 'letmein', ''],
  ['redis-cli -h cache -a ', 'letmein', ' ping'],
  ['sqlcmd -U sa -P ', '"let me"', ''],
  ['smbclient //host/a -U kim%', 'letmein', ''],
  ['openssl rsa -passin pass:', 'letmein', ''],
  ['deploy --db-password=', 'letmein', ''],
  ['deploy --token ', 'abc123', ' --force'],
])('scrubs a value after %s, whatever it looks like', (before, value, after) => {
  const clean = `${before}[redacted secret]${after}`;
  expect(scrub(before + value + after)).toBe(clean);
  expect(scrub(clean)).toBe(clean);
});

test.each([
  'password: string',
  'API_KEY=$KEY',
  'token = sha256(body)',
  'const secret = process.env.S3_SECRET',
  'http://localhost:3000/a',
  'mysql -u root -p shop',
  'mysql -p"$PASSWORD" -P3306 --port=3306',
  'mysql shop && mkdir -pv out',
  'docker run --name mysql -p3306:3306 -u 1000:1000 image',
  'docker login -p $TOKEN --password-stdin',
  'curl -u "$USER:$PASSWORD" https://a.example',
  'curl -u kim https://a.example:8080',
  'sshpass -e ssh -p 2222 host',
  'Add a --password option',
])('keeps the code %s', (text) => expect(scrub(text)).toBe(text));

test('an export whose head was trimmed keeps its first prompt', () => {
  const [chat] = readMarkdownExport([
    '# Login',
    '**User**',
    'Fix it',
    '**User**',
    '---',
    '**Cursor**',
    'Done',
  ]);
  expect(chat).toMatchObject({
    title: 'Login',
    messages: [{ role: 'user', text: 'Fix it\n**User**' }, { text: 'Done' }],
  });
});
