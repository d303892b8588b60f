import type { Drawn } from '../../../server/src/protocol';

export type FromDiagram = { readonly type: 'ready' | 'export' };

export type ToDiagram = Drawn;
