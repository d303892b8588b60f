/** Which of the methodology's disciplines a team uses, by its forge.config.yaml. */
import type { Workspace } from '../workspace/workspace';

interface Discipline {
  /** Its switch in the configuration. */
  readonly key: string;
  /** The switch of its family. A cross-cutting discipline has none. */
  readonly family?: string;
  /** As in `versona-se.mdc` and `section5-se.md`. */
  readonly slug: string;
  /** Whether it suits only some technology, and so reviews only once it is switched on. */
  readonly dependsOnStack?: boolean;
}

export const DISCIPLINES = {
  'Product Management': { key: 'product_management', family: 'product', slug: 'product-management' },
  BA: { key: 'business_analysis', family: 'product', slug: 'ba' },
  UX: { key: 'ux_design', family: 'product', slug: 'ux' },
  Marketing: { key: 'marketing', family: 'product', slug: 'marketing' },
  'Customer Success': { key: 'customer_success', family: 'product', slug: 'cs' },
  'Project Management': { key: 'project_management', family: 'governance', slug: 'pm' },
  Architecture: { key: 'software_architecture', family: 'engineering', slug: 'architecture' },
  'Software Engineering': { key: 'software_engineering', family: 'engineering', slug: 'se' },
  Frontend: { key: 'frontend', family: 'engineering', slug: 'frontend', dependsOnStack: true },
  Mobile: { key: 'mobile', family: 'engineering', slug: 'mobile', dependsOnStack: true },
  IoT: { key: 'embedded_iot', family: 'engineering', slug: 'iot', dependsOnStack: true },
  Testing: { key: 'testing', family: 'engineering', slug: 'testing' },
  DevOps: { key: 'devops', family: 'engineering', slug: 'devops' },
  Security: { key: 'security', slug: 'security' },
  Compliance: { key: 'compliance', slug: 'compliance' },
} satisfies Record<string, Discipline>;

export type DisciplineName = keyof typeof DISCIPLINES;

export const DISCIPLINE_NAMES = Object.keys(DISCIPLINES) as DisciplineName[];

/** False where it or its family is switched off, and undefined where the configuration is silent. */
export function switchOf(workspace: Pick<Workspace, 'settings'>, name: DisciplineName): boolean | undefined {
  const { versona } = workspace.settings.forge;
  const { key, family }: Discipline = DISCIPLINES[name];
  if (family !== undefined && versona?.families?.[family] === false) return false;
  const switches = {
    ...versona?.cross_cutting,
    ...versona?.product_disciplines,
    ...versona?.engineering_disciplines,
  };
  return switches[key] ?? undefined;
}

export function isEnabled(workspace: Pick<Workspace, 'settings'>, name: DisciplineName): boolean {
  const { dependsOnStack }: Discipline = DISCIPLINES[name];
  return switchOf(workspace, name) ?? !dependsOnStack;
}
