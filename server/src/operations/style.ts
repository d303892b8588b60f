const plain = (text: string): string => text;

/** Without a terminal, colours add nothing. Loading picocolors for that would open standard output as a stream. */
export const PLAIN = {
  bold: plain,
  dim: plain,
  red: plain,
  yellow: plain,
  green: plain,
  cyan: plain,
  blue: plain,
};

/** Colours for text that people read. */
export type Style = Readonly<typeof PLAIN>;
