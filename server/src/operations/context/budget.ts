export interface Section {
  readonly title: string;
  readonly body: string;
  /** The file or command that gives all of it. */
  readonly source: string;
}

export interface Fitted {
  readonly text: string;
  /** The sections that were shortened or left out. */
  readonly cut: readonly { readonly section: string; readonly read: string }[];
}

const MARK = ' …';
/** Less of a body than this is not worth its heading. */
const MIN_BODY = 40;

/** Markdown of at most `budget` characters. The sections come most useful first, and the last ones lose most. */
export function fitToBudget(head: string, sections: readonly Section[], budget: number): Fitted {
  const whole = `${head}${sections.map((section) => headingOf(section) + section.body).join('')}\n`;
  if (whole.length <= budget) return { text: whole, cut: [] };

  const start = shorten(head, Math.floor(budget / 2) - 1);
  // Making room for the note may cut another section, which lengthens the note.
  for (let reserved = 0; ;) {
    const bodies = bodiesWithin(sections, budget - start.length - reserved);
    const cut = sections.filter(({ body }, index) => bodies[index] !== body);
    const note = noteOn(cut, budget - start.length);
    if (note.length > reserved) {
      reserved = note.length;
      continue;
    }
    const parts = sections.map((section, index) => (bodies[index] ? headingOf(section) + bodies[index] : ''));
    return {
      text: start + parts.join('') + note,
      cut: cut.map(({ title, source }) => ({ section: title, read: source })),
    };
  }
}

/** Each leaves a little for those after it, so that one long section cannot crowd out the rest. */
function bodiesWithin(sections: readonly Section[], room: number): string[] {
  const share = Math.floor(room / (2 * sections.length));
  const claims = sections.map((section) => {
    const size = headingOf(section).length + section.body.length;
    return size <= share || share >= headingOf(section).length + 2 * MIN_BODY ? Math.min(size, share) : 0;
  });
  let left = room;
  return sections.map((section, index) => {
    const heading = headingOf(section);
    const own = left - heading.length - claims.slice(index + 1).reduce((sum, claim) => sum + claim, 0);
    if (own < Math.min(MIN_BODY, section.body.length)) return '';
    const body = shorten(section.body, own);
    left -= heading.length + body.length;
    return body;
  });
}

function noteOn(cut: readonly Section[], room: number): string {
  if (cut.length === 0) return '\n';
  const full = `\n\n## Cut to fit the budget\n${cut.map(({ title, source }) => `- ${title}: ${source}\n`).join('')}`;
  if (full.length <= room / 2) return full;
  return `\n\nCut: ${cut.map(({ title }) => title).join(', ')}. Raise the budget to read them.\n`;
}

function headingOf({ title }: Section): string {
  return `\n\n## ${title}\n`;
}

/** At the end of a line where one is near, and never inside a character. */
function shorten(text: string, length: number): string {
  if (text.length <= length) return text;
  const part = text.slice(0, length - MARK.length).replace(/[\uD800-\uDBFF]$/, '');
  const lineEnd = part.lastIndexOf('\n');
  return lineEnd > part.length / 2 ? `${part.slice(0, lineEnd)}\n…` : part + MARK;
}
