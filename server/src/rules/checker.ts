import type { Fact, FactType } from '../artifacts/fact';
import { problems } from '../artifacts/reader';
import { messageOf } from '../host/errors';
import { compareText } from '../host/repo-path';
import { Dependent } from '../workspace/dependencies';
import { isSuperseded } from '../workspace/requests';
import type { Workspace } from '../workspace/workspace';
import { rules } from '.';
import { isLeftBehind } from './left-behind';
import { withoutExcess } from './most-findings';
import { internalError } from './reading/internal-error';
import { type Check, type Fault, type Finding, type Rule, toFinding } from './rule';
import { withoutSilenced } from './silence';

/** Keeps each artifact's findings, and works out again only those that a change can have affected. */
export class Checker {
  private readonly results = new Map<string, readonly Finding[]>();
  private readonly dependents = new Map<string, Dependent>();
  private readonly stale: Set<string>;
  private readonly rulesByCode = new Map(rules.map((rule) => [rule.code, rule]));
  private readonly checksByType = new Map<FactType, { rule: Rule; check: Check }[]>();

  constructor(private readonly workspace: Workspace) {
    this.stale = new Set(workspace.facts.paths);
    workspace.onArtifactChange((path) => this.stale.add(path));
    for (const rule of rules) {
      for (const check of rule.checks ?? []) {
        this.checksByType.set(check.type, [...(this.checksByType.get(check.type) ?? []), { rule, check }]);
      }
    }
  }

  /** As of the last `recheck`, in the order of the file. */
  findingsIn(path: string): readonly Finding[] {
    return this.results.get(path) ?? [];
  }

  /** Checks what is stale, without waiting for lookups. Gives the paths whose findings may have changed. */
  recheck(): string[] {
    const changed: string[] = [];
    for (const path of this.stale) {
      this.stale.delete(path);
      const findings = this.workspace.dependencies.track(this.dependentFor(path), () => this.checkFile(path));
      if (findings.length > 0 || this.results.has(path)) changed.push(path);
      if (findings.length > 0) this.results.set(path, findings);
      else this.results.delete(path);
    }
    return changed;
  }

  /** Every finding, once all lookups are answered, ordered by file and position. */
  async allFindings(): Promise<Finding[]> {
    await this.workspace.lookups.settle(() => this.recheck());
    return [...this.results.keys()].sort(compareText).flatMap((path) => this.findingsIn(path));
  }

  private dependentFor(path: string): Dependent {
    let dependent = this.dependents.get(path);
    if (!dependent) this.dependents.set(path, (dependent = new Dependent(() => this.stale.add(path))));
    return dependent;
  }

  private checkFile(path: string): Finding[] {
    const facts = this.workspace.facts.ofFile(path);
    if (!facts) return [];
    const findings: Finding[] = [];
    const add = (rule: Rule, fault: Fault): void => {
      const severity = isLeftBehind(rule, fault, this.workspace) ? 'info' : fault.severity;
      const finding = toFinding(rule, { ...fault, severity }, this.workspace);
      if (finding) findings.push(finding);
    };
    for (const problem of facts.of(problems)) {
      const rule = this.rulesByCode.get(problem.code) ?? internalError;
      add(rule, { ...problem, fixes: () => rule.fixesFor?.(problem, this.workspace) ?? [] });
    }
    const isNeighbour = this.workspace.classOf(path)?.keeper !== undefined;
    for (const type of facts.types) {
      for (const { rule, check } of this.checksByType.get(type) ?? []) {
        if (isNeighbour !== (rule.isForNeighbours ?? false)) continue;
        if (this.workspace.settings.versona.rules?.[rule.code] === 'off') continue;
        for (const fact of facts.of(type)) this.runCheck(rule, check, fact, add);
      }
    }
    return withoutExcess(withoutSilenced(findings)).sort(
      (a, b) => a.at.span.start - b.at.span.start || compareText(a.code, b.code),
    );
  }

  /** One failing rule never hides the others. */
  private runCheck(rule: Rule, check: Check, fact: Fact, add: (rule: Rule, fault: Fault) => void): void {
    try {
      const found = check.run(fact, this.workspace);
      // An append-only line cannot be mended, only replaced by a later one.
      if (!found || isSuperseded(this.workspace, fact.at)) return;
      for (const fault of 'message' in found ? [found] : found) add(rule, fault);
    } catch (error) {
      const message = `Versona's ${rule.code} rule failed here (${messageOf(error)}). Please report it.`;
      add(internalError, { at: fact.at, message });
    }
  }
}
