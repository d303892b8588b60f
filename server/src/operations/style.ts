import { createColors } from 'picocolors';

/** Colours for text that people read. Without a terminal they add nothing. */
export type Style = ReturnType<typeof createColors>;

export const PLAIN: Style = createColors(false);
