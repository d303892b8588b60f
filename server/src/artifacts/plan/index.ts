import type { ArtifactClass } from '../artifact-class';
import { archivedCharge, charge } from './charge';
import { traceability, wbsCsv } from './csv-plan';
import { roadmap } from './roadmap';
import { spec } from './spec';
import { wbs } from './wbs';

/** `spec` takes whatever Markdown the others leave under docs/requirements. */
export const planClasses: readonly ArtifactClass[] = [
  charge,
  archivedCharge,
  wbs,
  wbsCsv,
  traceability,
  roadmap,
  spec,
];
