import type { FactType } from '../artifacts/fact';
import type { Workspace } from '../workspace/workspace';
import { rules } from '.';
import type { Check, Rule } from './rule';

type Checks = ReadonlyMap<FactType, readonly { readonly rule: Rule; readonly check: Check }[]>;

/** The checks that run on a file, by the type of fact that they take. */
export function checksFor(workspace: Workspace, path: string): Checks {
  return workspace.derive(workspace.classOf(path)?.keeper ? checksOfNeighbours : checksOfOurs);
}

function checksOfOurs(workspace: Workspace): Checks {
  return checksOf(workspace, false);
}

function checksOfNeighbours(workspace: Workspace): Checks {
  return checksOf(workspace, true);
}

function checksOf({ settings }: Workspace, isNeighbour: boolean): Checks {
  const checks = new Map<FactType, { rule: Rule; check: Check }[]>();
  for (const rule of rules) {
    if (settings.versona.rules?.[rule.code] === 'off' || isNeighbour !== (rule.isForNeighbours ?? false))
      continue;
    for (const check of rule.checks ?? [])
      checks.set(check.type, [...(checks.get(check.type) ?? []), { rule, check }]);
  }
  return checks;
}
