type Scalar = string | boolean | null;

/** Nothing in these has a meaning of its own in YAML, in a list or out of one. */
const WORDS = String.raw`[A-Za-z\d][\w./+-]*(?:[: ]\w[\w./+-]*)*`;
const QUOTED = String.raw`"[ !#-[\]-~]*"`;
const ITEM = String.raw`(?:${WORDS}|"[\w ./:#+-]*")`;
const PAIR = new RegExp(
  String.raw`([a-z]\w{0,80}):(?: (${WORDS}|${QUOTED})| \[(${ITEM}(?:, ${ITEM})*|)\]|((?:\r?\n  - ${ITEM})+))\r?\n`,
  'y',
);
const CONSTANT = /^(?:null|Null|NULL|true|True|TRUE|false|False|FALSE)$/;
const MAX_LENGTH = 10_000;

/**
 * A short cut past the YAML parser for what most front matter is: keys that hold words, simple quoted text, or a list
 * of those. Undefined for any other text.
 */
export function readFlatYaml(text: string): Record<string, Scalar | Scalar[]> | undefined {
  if (text === '' || text.length > MAX_LENGTH) return undefined;
  const data: Record<string, Scalar | Scalar[]> = {};
  let pairs = 0;
  for (PAIR.lastIndex = 0; PAIR.lastIndex < text.length; pairs++) {
    const match = PAIR.exec(text);
    if (!match) return undefined;
    const { 1: key = '', 2: scalar, 3: inBrackets, 4: dashed } = match;
    if (CONSTANT.test(key)) return undefined;
    if (scalar) data[key] = readScalar(scalar);
    else if (dashed)
      data[key] = dashed
        .split(/\r?\n {2}- /)
        .slice(1)
        .map(readScalar);
    else data[key] = inBrackets ? inBrackets.split(', ').map(readScalar) : [];
  }
  // A key that is there twice is for the parser to report.
  return Object.keys(data).length === pairs ? data : undefined;
}

function readScalar(written: string): Scalar {
  if (written.startsWith('"')) return written.slice(1, -1);
  return CONSTANT.test(written) ? (JSON.parse(written.toLowerCase()) as Scalar) : written;
}
