import type { Generator } from './generator';
import { manifest } from './manifest';
import { rulesDoc } from './rules-doc';
import { schemas } from './schemas';

export const generators: readonly Generator[] = [schemas, rulesDoc, manifest];
