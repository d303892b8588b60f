import { normalizeLabel } from '../../text/table';

/** Each discipline's name, then what its rule's file and the team's configuration call it. */
const NAMES: readonly (readonly [string, ...string[]])[] = [
  ['Software Engineering', 'se'],
  ['Architecture', 'software architecture'],
  ['DevOps'],
  ['Testing'],
  ['Frontend'],
  ['Mobile'],
  ['IoT', 'embedded iot'],
  ['Product Management'],
  ['BA', 'business analysis'],
  ['UX', 'ux design'],
  ['Marketing'],
  ['Customer Success', 'cs'],
  ['Project Management', 'pm'],
  ['Estimation'],
  ['Security'],
  ['Compliance'],
  ['Big Data', 'bigdata'],
  ['Data Science', 'datascience'],
];

const BY_LABEL = new Map(NAMES.flatMap((names) => names.map((name) => [name.toLowerCase(), names[0]])));

/** The one name of a discipline that is written as `se`, `versona-se` or `software_engineering`. */
export function knownDiscipline(written: string): string | undefined {
  const label = normalizeLabel(written.replace('/', ' ')).replace(/^versona | versona$/, '');
  return BY_LABEL.get(label);
}
