/** Nothing in such a value, or in a list of them, has a meaning of its own in YAML. */
const SCALAR = /^[A-Za-z\d](?:[\w./+-]|[: ](?=\w))*$/;
const NULL_OR_BOOLEAN = /^(?:null|true|false)$/i;
const PAIR = /^([a-z]\w{0,80}): (.{1,500})$/;

/**
 * A short cut past the YAML parser for what most front matter is: lines of `key: words` and `key: [a, b]`.
 * Undefined for any other text.
 */
export function readFlatYaml(text: string): Record<string, string | string[]> | undefined {
  if (!text.endsWith('\n')) return undefined;
  const data: Record<string, string | string[]> = {};
  for (const line of text.slice(0, -1).split('\n')) {
    const match = PAIR.exec(line);
    const [key, written] = [match?.[1], match?.[2]];
    if (!key || !written || key in data || !isText(key)) return undefined;
    const value =
      written.startsWith('[') && written.endsWith(']') ? written.slice(1, -1).split(', ') : written;
    if (!(typeof value === 'string' ? isText(value) : value.every(isText))) return undefined;
    data[key] = value;
  }
  return data;
}

function isText(written: string): boolean {
  return SCALAR.test(written) && !NULL_OR_BOOLEAN.test(written);
}
