import type { Settings } from '../artifacts/config/settings';
import type { FactType } from '../artifacts/fact';
import type { Workspace } from '../workspace/workspace';
import { rules } from '.';
import type { Check, Rule } from './rule';

type Checks = ReadonlyMap<FactType, readonly { readonly rule: Rule; readonly check: Check }[]>;

/** The checks that run on each file, by the type of fact that they take. */
export class ActiveChecks {
  /** Needs no tracking: with other settings, every file is read and checked again. */
  private known: { settings: Settings; ours: Checks; ofNeighbours: Checks } | undefined;

  constructor(private readonly workspace: Workspace) {}

  for(path: string): Checks {
    const { settings } = this.workspace;
    if (this.known?.settings !== settings)
      this.known = { settings, ours: checksOf(settings, false), ofNeighbours: checksOf(settings, true) };
    return this.workspace.classOf(path)?.keeper ? this.known.ofNeighbours : this.known.ours;
  }
}

function checksOf(settings: Settings, isNeighbour: boolean): Checks {
  const checks = new Map<FactType, { rule: Rule; check: Check }[]>();
  for (const rule of rules) {
    if (settings.versona.rules?.[rule.code] === 'off' || isNeighbour !== (rule.isForNeighbours ?? false))
      continue;
    for (const check of rule.checks ?? [])
      checks.set(check.type, [...(checks.get(check.type) ?? []), { rule, check }]);
  }
  return checks;
}
