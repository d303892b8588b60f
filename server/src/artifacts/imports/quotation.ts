/** A prompt is quoted as a code block inside a block quote, where no text is markup and no line can end it. */

export function renderQuotation(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return [`${fence}text`, ...text.split(/\r\n|\r|\n/), fence].map((line) => `> ${line}`.trimEnd()).join('\n');
}

/** The text of each block quote, in order. Where some are code blocks, only those: the others quote replies. */
export function readQuotations(markdown: string): string[] {
  const quotes: string[][] = [];
  let open: string[] | undefined;
  for (const line of markdown.split(/\r\n|\r|\n/)) {
    if (!line.startsWith('>')) open = undefined;
    else {
      if (!open) quotes.push((open = []));
      open.push(line.replace(/^> ?/, ''));
    }
  }
  const fenced = quotes
    .filter(([first = '']) => /^`{3,}text$/.test(first))
    .map((lines) => lines.slice(1, -1));
  return (fenced.length > 0 ? fenced : quotes).map((lines) => lines.join('\n'));
}
