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

/** The one name of a discipline that is written as `se`, `versona-se` or `software_engineering`. */
export function knownDiscipline(written: string): string | undefined {
  const label = normalizeLabel(written.replace('/', ' ')).replace(/^versona | versona$/, '');
  return NAMES.find((names) => names.some((name) => name.toLowerCase() === label))?.[0];
}
