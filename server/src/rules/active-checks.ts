import type { Settings } from '../artifacts/config/settings';
import type { FactType } from '../artifacts/fact';
import type { Workspace } from '../workspace/workspace';
import { rules } from '.';
import type { Part } from './part';
import type { Check, Rule } from './rule';

/** The checks that take one type of fact. */
export interface TypeChecks {
  readonly type: FactType;
  readonly checks: readonly { readonly rule: Rule; readonly check: Check }[];
}

type Checks = ReadonlyMap<FactType, TypeChecks>;

interface Known {
  readonly settings: Settings;
  readonly ours: Checks;
  readonly ofNeighbours: Checks;
}

/** The checks that run on each file, by the type of fact that they take. */
export class ActiveChecks {
  /** Needs no tracking: with other settings, every file is read and checked again. */
  private known: Known | undefined;

  constructor(private readonly workspace: Workspace) {}

  /** In an order that no file has a say in. */
  get all(): TypeChecks[] {
    const { ours, ofNeighbours } = this.current;
    return [...ours.values(), ...ofNeighbours.values()];
  }

  for({ isNeighbours }: Part): Checks {
    return isNeighbours ? this.current.ofNeighbours : this.current.ours;
  }

  private get current(): Known {
    const { settings } = this.workspace;
    if (this.known?.settings !== settings)
      this.known = { settings, ours: checksOf(settings, false), ofNeighbours: checksOf(settings, true) };
    return this.known;
  }
}

function checksOf(settings: Settings, isNeighbour: boolean): Checks {
  const byType = new Map<FactType, TypeChecks>();
  for (const rule of rules) {
    if (settings.versona.rules?.[rule.code] === 'off' || isNeighbour !== (rule.isForNeighbours ?? false))
      continue;
    for (const check of rule.checks ?? []) {
      const { type } = check;
      byType.set(type, { type, checks: [...(byType.get(type)?.checks ?? []), { rule, check }] });
    }
  }
  return byType;
}
