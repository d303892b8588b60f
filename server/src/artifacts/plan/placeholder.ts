const BLANK = /^(?:[\s\p{Pd}.…?]*|n\/?a|none|null|tb[acd])$/iu;
const BRACKETED = /^(?:\([^()]*\)|\[[^[\]]*\]|<[^<>]*>|\{.*\})$/;
const STAND_IN = /YYYY|^\w*\{\w+\}|-(?:N{3,}|X{3,})$/;
const CHOICES = /^[\w :-]{1,20}(?: [/|] [\w:-][\w :-]{0,20}){2,}$/;

/** The text, unless it is blank or what a template left there: `F{n}`, `[Epic Name]`, `YYYY-MM-DD`. */
export function filledIn(text: string | undefined): string | undefined {
  if (text === undefined || BLANK.test(text) || BRACKETED.test(text)) return undefined;
  return text.length < 40 && STAND_IN.test(text) ? undefined : text;
}

/** As `filledIn`, for a value that a template offers choices for: `S / M / L` is none of them. */
export function chosen(text: string | undefined): string | undefined {
  return text !== undefined && CHOICES.test(text) ? undefined : filledIn(text);
}
