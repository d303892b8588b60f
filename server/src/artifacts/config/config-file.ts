import type * as z from 'zod';
import type { Field } from '../../text/field';
import { type Fact, factType } from '../fact';
import type { Reader } from '../reader';

/** A configuration file as it is written, before defaults replace its faults. */
export interface ConfigFile extends Fact {
  readonly data: Field;
  readonly schema: z.ZodType;
}

/** By path. */
export const configFiles = factType<ConfigFile>((config) => config.at.file.path);

export function readConfig(reader: Reader, schema: z.ZodType): void {
  reader.add(configFiles, { at: reader.file.top, data: reader.data(schema), schema });
}
