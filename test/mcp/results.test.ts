import { expect, test } from 'vitest';
import { recordedInterface } from '../../scripts/release/interface';
import { type Fields, RESULT_FIELDS } from '../../server/src/mcp/results';
import { connect } from '../support/mcp-client';
import { Repository } from '../support/repository';

interface Schema {
  items?: Schema;
  properties?: Fields;
}

function namesIn(fields: Fields = {}, prefix = ''): string[] {
  return Object.entries<Schema>(fields).flatMap(([key, { items, properties }]) => [
    prefix + key,
    ...namesIn(properties, `${prefix}${key}.`),
    ...namesIn(items?.properties, `${prefix}${key}[].`),
  ]);
}

test('every field that a schema describes is one that real answers have', () => {
  const recorded = recordedInterface().map((line) => line.replace(/^(json (?:list|report)) \w+/, '$1'));
  const described = Object.entries(RESULT_FIELDS).flatMap(([name, fields]) =>
    namesIn(fields).map((field) => `json ${name}: ${field}`),
  );
  expect(described.filter((line) => !recorded.includes(line))).toEqual([]);
});

test('every kind of list and report fits its schema', async () => {
  const repository = new Repository({
    'docs/requirements/WBS.md': '| ID | Title |\n|-|-|\n| M1E1 | Users |\n| M1E1S1 | Login |\n',
    'forge/evidence/M1E1S1/notes.txt': '',
  }).init();
  repository.commit('Plan M1E1S1');
  const { call, tools } = await connect(repository.root);
  await call('intake', { summary: 'Log in' });
  await call('session_open', { actor: 'dev' });
  await call('ember_add', { text: 'Use cookies' });
  await call('time_log', { id: 'M1E1S1', minutes: 30 });
  const offered = await tools();
  expect(offered.gate_record!.outputSchema!.properties).toHaveProperty('gaps.items.properties.work_item');
  for (const name of ['list', 'report']) {
    const { kind: choice } = offered[name]!.inputSchema.properties as { kind: { enum: string[] } };
    for (const kind of choice.enum) expect(await call(name, { kind })).toMatchObject({ failed: false });
  }
});
