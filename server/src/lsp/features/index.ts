import type { Feature } from '../feature';
import { codeActions } from './code-actions';
import { commitMessages } from './commit-messages';
import { diagnostics } from './diagnostics';
import { fileWatching } from './file-watching';
import { operations } from './operations';
import { status } from './status';
import { trees } from './trees';

export const features: readonly Feature[] = [
  diagnostics,
  commitMessages,
  codeActions,
  fileWatching,
  operations,
  status,
  trees,
];
