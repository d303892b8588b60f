import fs from 'node:fs';
import path from 'node:path';
import { Ajv2020, type ValidateFunction } from 'ajv/dist/2020';
import addFormats from 'ajv-formats';
import { REFERENCE } from './repository';

/** One of the methodology's own schemas, such as `handoff-payload`, under Ajv. Needs `hasReference`. */
export function upstreamValidator(name: string): ValidateFunction {
  const ajv = new Ajv2020({ allErrors: true, strict: false });
  addFormats(ajv);
  const file = path.join(REFERENCE, 'spec/schemas', `${name}.schema.json`);
  return ajv.compile(JSON.parse(fs.readFileSync(file, 'utf8')));
}

/** What that schema finds wrong with a value: nothing, if it is valid. */
export function upstreamErrors(name: string, value: unknown): string[] {
  const validate = upstreamValidator(name);
  return validate(value)
    ? []
    : (validate.errors ?? []).map((error) => `${error.instancePath} ${error.message}`);
}
