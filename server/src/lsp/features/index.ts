import type { Feature } from '../feature';
import { codeActions } from './code-actions';
import { codeLens } from './code-lens';
import { commitMessages } from './commit-messages';
import { completion } from './completion';
import { definition } from './definition';
import { dashboard } from './dashboard';
import { diagnostics } from './diagnostics';
import { drawings } from './drawings';
import { fileMoves } from './file-moves';
import { fileWatching } from './file-watching';
import { hover } from './hover';
import { links } from './links';
import { operations } from './operations';
import { references } from './references';
import { rename } from './rename';
import { status } from './status';
import { symbols } from './symbols';
import { trees } from './trees';

export const features: readonly Feature[] = [
  diagnostics,
  commitMessages,
  codeActions,
  rename,
  fileMoves,
  fileWatching,
  operations,
  status,
  trees,
  dashboard,
  drawings,
  completion,
  hover,
  definition,
  references,
  links,
  symbols,
  codeLens,
];
