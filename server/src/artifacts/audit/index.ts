import type { ArtifactClass } from '../artifact-class';
import { dataDocument } from './data-document';
import { forgeDocument } from './forge-document';
import { quotedText } from './quoted-text';

/** They take whatever no other class has a home for, so they come last. */
export const fallbackClasses: readonly ArtifactClass[] = [dataDocument, forgeDocument, quotedText];
