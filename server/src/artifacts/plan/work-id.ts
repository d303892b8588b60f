import type { WorkKind } from './work-entry';

const WBS_ID = /^M\d+(?:E\d+(?:S\d+(?:T\d+)?)?)?$/i;
/** Those of a WBS id, separators, and the letters that look like 1 and 0. */
const WBS_CHARACTERS = /^M[\dESTILO ._-]{3,20}$/i;
const DOTTED_ID = /^\d+(?:\.\d+)+$/;
const KEYED_ID = /^([a-z][a-z\d]*)-\d+$/i;
const STANDARD =
  /^(?:AES|A?GPL|ANSI|ASCII|BASE|BCP|BSD|COVID|CRC|CVE|CWE|ECMA|FIPS|GMT|GPT|HTTP|IEC|IEEE|IPV|ISO|JSR|LATIN|LGPL|MPL|NIST|PCI|PEP|PKCS|RFC|RSA|SHA[123]?|SOC|SSL|TLS|UCS|USB|UTC|UTF|WCAG|X86)-/;

/** UTF-8 and ISO-8601 are shaped like tracker keys. */
export function namesStandard(word: string): boolean {
  return word.includes('-') && STANDARD.test(word.toUpperCase());
}

/**
 * The scheme that an id follows: `wbs` for M1E2, `dotted` for 1.2.3, the prefix for PAY-12.
 * A free label has none, and so is never unknown.
 */
export function familyOf(id: string): string | undefined {
  if (WBS_ID.test(id)) return 'wbs';
  if (DOTTED_ID.test(id)) return 'dotted';
  return KEYED_ID.exec(id)?.[1]?.toUpperCase();
}

/** Like `familyOf`, but a slip such as M1E1SS1, MIE1S1 or M1-E1-S1 is no free label. */
export function intendedFamilyOf(id: string): string | undefined {
  const isSlip =
    WBS_CHARACTERS.test(id) && /\d[^\d]+\d/.test(id) && /[ES]/i.test(id) && !/[a-z]{4}/i.test(id);
  return familyOf(id) ?? (isSlip ? 'wbs' : undefined);
}

/** The parent that an id spells out: M1E2 for M1E2S3, 1.2 for 1.2.3. */
export function impliedParent(id: string): string | undefined {
  return WBS_ID.test(id) || DOTTED_ID.test(id) ? withoutLastStep(id) || undefined : undefined;
}

/** Its implied parent, that one's, and so on. */
export function impliedAncestors(id: string): string[] {
  const ancestors: string[] = [];
  for (let above = impliedParent(id); above; above = withoutLastStep(above)) ancestors.push(above);
  return ancestors;
}

/** A step is a number, and the letter or dot before it. */
function withoutLastStep(id: string): string {
  let end = id.length - 1;
  while (end > 0 && id.charAt(end) >= '0' && id.charAt(end) <= '9') end--;
  return id.slice(0, end);
}

export function impliedKind(id: string): WorkKind {
  const family = familyOf(id);
  if (family === 'wbs') return /T/i.test(id) ? 'spark' : /E/i.test(id) ? 'ingot' : 'product_spark';
  if (family === 'dotted') return id.split('.').length > 2 ? 'spark' : 'ingot';
  return family === 'DEF' ? 'defect' : family === 'REQ' ? 'requirement' : 'other';
}
