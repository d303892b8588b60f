import type { Markdown } from '../../text/markdown';

/** What a Forgeplan evidence file says of itself. A field that is missing or not filled in is undefined. */
export interface EvidenceFields {
  /** In lower case, and not always one of supports, weakens and refutes. */
  readonly verdict?: string;
  /** From 0, an opposed context, to 3, the same one. */
  readonly congruence?: number;
  readonly type?: string;
}

const COMMENT = /<!--(?:(?!<!--|-->)[^])*-->/g;
/** A bare line, or a list item with its key in bold or backticks. */
const FIELD =
  /^[ \t]*(?:[-*+] +)?[*_`]{0,3}(verdict|congruence[_ ]level|evidence[_ ]type|type|source[_ ]tier)[*_`]{0,3}:[ \t*_`"']*(.*)$/gim;
/** The template's `supports | weakens | refutes`, left as it was. */
const CHOICES = /^\w+ *[|/] *\w+ *[|/]/;

export function readEvidenceFields({ file, bodyStart }: Markdown): EvidenceFields {
  const lines = Array.from(file.text.slice(bodyStart).replace(COMMENT, '').matchAll(FIELD))
    .map(([line, key = '', value = '']) => ({ line, key, value: value.toLowerCase() }))
    .filter(({ value }) => value !== '' && !CHOICES.test(value));
  // A report's own "**Verdict**: …" may come before the field, which is spelled in lower case.
  const valueOf = (name: string): string | undefined => {
    const named = lines.filter(({ key }) => key.toLowerCase().replace(' ', '_') === name);
    const bare = named.find(({ line }) => line.trimStart().startsWith(`${name}:`));
    return (bare ?? named.find(({ key }) => key === name) ?? named[0])?.value;
  };
  const level = /^(?:cl[ -]?)?([0-3])(?!\d|\.\d)/.exec(valueOf('congruence_level') ?? '')?.[1];
  const tier = /^(?:t|tier ?)?([1-3])(?!\d)/.exec(valueOf('source_tier') ?? '')?.[1];
  const levels = [level ? Number(level) : [], tier ? 4 - Number(tier) : []].flat();
  return {
    verdict: firstWord(valueOf('verdict')),
    congruence: levels.length > 0 ? Math.min(...levels) : undefined,
    type: firstWord(valueOf('evidence_type') ?? valueOf('type')),
  };
}

function firstWord(text: string | undefined): string | undefined {
  return /\p{L}+(?:[_-]\p{L}+)*/u.exec(text ?? '')?.[0];
}
