import type { Feature } from '../feature';
import { commitMessages } from './commit-messages';
import { diagnostics } from './diagnostics';
import { fileWatching } from './file-watching';
import { operations } from './operations';
import { status } from './status';
import { trees } from './trees';

export const features: readonly Feature[] = [
  diagnostics,
  commitMessages,
  fileWatching,
  operations,
  status,
  trees,
];
