import type { Rule } from '../rule';
import { brokenDiagram } from './broken-diagram';
import { missingArtifactIo } from './missing-artifact-io';
import { unknownTerm } from './unknown-term';

export const contractRules: readonly Rule[] = [brokenDiagram, missingArtifactIo, unknownTerm];
