import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { jsonValidation, schemas } from '../../scripts/generators/schemas';
import { artifactClasses } from '../../server/src/artifacts';
import { isRecord } from '../../server/src/text/field';
import { isDateTime } from '../../server/src/text/time';
import { open } from '../support/fixture';
import { LEDGERS, SESSIONS, TIME } from '../support/records';
import { hasReference } from '../support/repository';
import { upstreamValidator } from '../support/upstream-schemas';

const SEED = 20260411;
const FILES = {
  'session-manifest': `${SESSIONS}/qa/s1/session.manifest.json`,
  'handoff-payload': `${SESSIONS}/qa/s1/outputs/handoff.json`,
  'routing-decision': `${SESSIONS}/qa/s1/outputs/routing-decision.json`,
  'artifact-manifest': `${SESSIONS}/qa/s1/outputs/artifact-manifest.json`,
  'request-ledger-entry': `${LEDGERS}/request-ledger.jsonl`,
  'graph-analytics-record': `${LEDGERS}/graph-analytics.jsonl`,
  'waiver-record': 'forge/waivers/W-1.json',
  'standards-registry': 'forge/standards-registry.json',
};

interface Schema {
  type?: string | string[];
  format?: string;
  const?: unknown;
  enum?: unknown[];
  items?: Schema;
  required?: string[];
  properties?: Record<string, Schema>;
  $defs?: Record<string, Schema>;
}

const generated = await schemas();
const compile = (schema: object) => addFormats(new Ajv2020({ strict: false })).compile(schema);
const one = fc.constantFrom;

const anyTime = fc
  .tuple(
    one('2026-04-11', '2024-02-29', '2026-02-29', '1900-02-29', '2000-02-29', '0000-01-01', '2026-04-31', '2026-13-01', '2026-4-1'),
    one('T', 'T', 't', ' ', '\t', '\n', '', 'TT'),
    one('00:', '09:', '22:', '23:', '24:', '9:'),
    one('00', '29', '59', '59', '60'),
    one(':00', ':59.999', ':60', ':60.5', ':61', ':00.', ''),
    one('Z', 'Z', 'z', '', '+00:00', '-01:00', '+01:00', '+00:01', '+0130', '-00:30', '+01', '+24:00', '+00:60', ' Z', 'Z\n'),
  )
  .map((parts) => parts.join(''));
const anyValue = fc.oneof(one<unknown>(null, '', 0, 1.5, true, [], {}, [null], [''], [{}], 'other', 'edge'), anyTime, fc.jsonValue({ maxDepth: 2 }));

/** Mostly what the schema asks for, with now and then a wrong value or a missing key at any depth. */
function near(schema: Schema): fc.Arbitrary<unknown> {
  return fc.oneof({ weight: 20, arbitrary: fitting(schema) }, { weight: 1, arbitrary: anyValue });
}

function fitting(schema: Schema): fc.Arbitrary<unknown> {
  if (schema.type === 'integer') return fc.oneof(fc.integer({ min: 1, max: 6 }), one(0, 1, 6, 7));
  if (schema.format === 'date') return one('2026-04-11', '2024-02-29', '2026-02-29', '2026-4-1', TIME, null);
  if (schema.$defs && !schema.properties) return fc.oneof(...Object.values(schema.$defs).map(fitting));
  if (schema.enum ?? schema.const) return one(...(schema.enum ?? [schema.const]));
  if (schema.format) return fc.oneof({ weight: 3, arbitrary: one(TIME) }, anyTime);
  if (schema.items) return fc.array(near(schema.items), { maxLength: 2 });
  if (!schema.properties) return schema.type === 'number' ? fc.integer() : fc.oneof(one('s1', '', 'a b'), fc.string());
  const properties = Object.entries(schema.properties).map(([key, value]) => [key, near(value)]);
  const model: Record<string, fc.Arbitrary<unknown>> = { ledger_entry_id: anyValue, extra: anyValue, ...Object.fromEntries(properties) };
  return fc.oneof(
    { weight: 9, arbitrary: fc.record(model, { requiredKeys: schema.required ?? [] }) },
    fc.record(model, { requiredKeys: [] }),
  );
}

/** The registry keeps its one definition apart. */
function inlined(schema: Schema): Schema {
  return JSON.parse(JSON.stringify(schema), (key, value) => (key === 'items' && value.$ref ? schema.$defs!.control : value));
}

/** The one intended difference: a waiver's schema refuses the null expiry that its own description asks for. */
function withoutNullExpiry(json: unknown): unknown {
  return isRecord(json) && json.expires_at === null ? { ...json, expires_at: undefined } : json;
}

/** No schema can say that a session is not its own parent, or that an id is used once. */
const BEYOND_SCHEMAS = ['session-cycle', 'duplicate-control'];

describe.skipIf(!hasReference)("against the methodology's schemas", () => {
  test.each(Object.entries(FILES))('%s accepts and refuses the same JSON', async (name, file) => {
    const theirs = upstreamValidator(name);
    const ours = compile(JSON.parse(generated.get(`schemas/${name}.schema.json`)!));
    const zod = artifactClasses.find((candidate) => candidate.name === name)!.schema!();
    const verdicts = { true: 0, false: 0 };
    const property = fc.asyncProperty(near(inlined(theirs.schema as Schema)), async (value) => {
      const text = JSON.stringify(value);
      const json: unknown = JSON.parse(text);
      const isValid = theirs(withoutNullExpiry(json));
      verdicts[`${isValid}`]++;
      const findings = await open({ [file]: text }).checker.allFindings();
      expect({
        zod: zod.safeParse(json).success,
        generated: ours(json),
        check: !findings.some(({ severity, code }) => severity === 'error' && !BEYOND_SCHEMAS.includes(code)),
        failures: findings.filter(({ code }) => code === 'internal-error'),
      }).toEqual({ zod: isValid, generated: isValid, check: isValid, failures: [] });
    });
    await fc.assert(property, { seed: SEED, numRuns: 800 });
    expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(100);
  });
});

test('a date-time is what ajv-formats takes for one', () => {
  const theirs = compile({ type: 'string', format: 'date-time' });
  fc.assert(
    fc.property(anyTime, (text) => isDateTime(text) === theirs(text)),
    { seed: SEED, numRuns: 30_000 },
  );
});

test.each(jsonValidation())('$url gives hints and can raise no fault', ({ url }) => {
  const schema = JSON.parse(generated.get(url.slice(2))!);
  expect(Object.keys(schema.properties).length).toBeGreaterThan(4);
  const accepts = new Ajv({ strictTypes: false }).compile(schema);
  fc.assert(
    fc.property(near(schema), (value) => accepts(value)),
    { seed: SEED },
  );
});
