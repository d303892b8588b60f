import type { ArtifactClass } from '../artifact-class';
import { importLedger } from './import-ledger';
import { importRecord } from './import-record';

export const importClasses: readonly ArtifactClass[] = [importRecord, importLedger];
