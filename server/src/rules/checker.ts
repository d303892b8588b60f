import type { Fact, FactType, FileFacts } from '../artifacts/fact';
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

/** A plan or a ledger holds thousands of facts, and a change elsewhere concerns few of them. */
const FACTS_IN_PART = 16;

/** So many of a file's facts of each type, which are checked, and go stale, together. */
interface Part {
  readonly from: number;
  readonly dependent: Dependent;
  /** None while it is stale. */
  findings?: readonly Finding[];
}

/** Keeps each artifact's findings, and works out again only those that a change can have affected. */
export class Checker {
  private readonly results = new Map<string, readonly Finding[]>();
  private readonly parts = new Map<string, readonly Part[]>();
  private readonly stale: Set<string>;
  private readonly rulesByCode = new Map(rules.map((rule) => [rule.code, rule]));
  private readonly checksByType = new Map<FactType, { rule: Rule; check: Check }[]>();

  constructor(private readonly workspace: Workspace) {
    this.stale = new Set(workspace.facts.paths);
    workspace.onArtifactChange((path) => {
      for (const { dependent } of this.parts.get(path) ?? []) workspace.dependencies.forget(dependent);
      this.parts.delete(path);
      this.stale.add(path);
    });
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
      const findings = this.checkFile(path);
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

  private checkFile(path: string): Finding[] {
    const facts = this.workspace.facts.ofFile(path);
    if (!facts) return [];
    let parts = this.parts.get(path);
    if (!parts) this.parts.set(path, (parts = this.divide(path, facts)));
    const findings: Finding[] = [];
    for (const part of parts) {
      part.findings ??= this.workspace.dependencies.track(part.dependent, () =>
        this.checkPart(path, facts, part),
      );
      for (const finding of part.findings) findings.push(finding);
    }
    if (findings.length === 0) return findings;
    return withoutExcess(withoutSilenced(findings)).sort(
      (a, b) => a.at.span.start - b.at.span.start || compareText(a.code, b.code),
    );
  }

  private divide(path: string, facts: FileFacts): Part[] {
    const parts: Part[] = [];
    for (const type of facts.types) {
      while (parts.length * FACTS_IN_PART < facts.of(type).length) {
        const onStale = (): void => {
          part.findings = undefined;
          this.stale.add(path);
        };
        const part: Part = { from: parts.length * FACTS_IN_PART, dependent: new Dependent(onStale) };
        parts.push(part);
      }
    }
    return parts;
  }

  private checkPart(path: string, facts: FileFacts, { from }: Part): Finding[] {
    const share = <F extends Fact>(type: FactType<F>): readonly F[] =>
      facts.of(type).slice(from, from + FACTS_IN_PART);
    const findings: Finding[] = [];
    const add = (rule: Rule, fault: Fault): void => {
      const severity = isLeftBehind(rule, fault, this.workspace) ? 'info' : fault.severity;
      const finding = toFinding(rule, { ...fault, severity }, this.workspace);
      if (finding) findings.push(finding);
    };
    for (const problem of share(problems)) {
      const rule = this.rulesByCode.get(problem.code) ?? internalError;
      add(rule, { ...problem, fixes: () => rule.fixesFor?.(problem, this.workspace) ?? [] });
    }
    const isNeighbour = this.workspace.classOf(path)?.keeper !== undefined;
    for (const type of facts.types) {
      const checks = this.checksByType.get(type);
      if (!checks) continue;
      const shared = share(type);
      for (const { rule, check } of checks) {
        if (this.workspace.settings.versona.rules?.[rule.code] === 'off') continue;
        if (isNeighbour !== (rule.isForNeighbours ?? false)) continue;
        for (const fact of shared) this.runCheck(rule, check, fact, add);
      }
    }
    return findings;
  }

  /** One failing rule never hides the others. */
  private runCheck(rule: Rule, check: Check, fact: Fact, add: (rule: Rule, fault: Fault) => void): void {
    try {
      const found = check.run(fact, this.workspace);
      // An append-only line cannot be mended, only replaced by a later one.
      if (!found || ('length' in found && found.length === 0) || isSuperseded(this.workspace, fact.at))
        return;
      for (const fault of 'message' in found ? [found] : found) add(rule, fault);
    } catch (error) {
      const message = `Versona's ${rule.code} rule failed here (${messageOf(error)}). Please report it.`;
      add(internalError, { at: fact.at, message });
    }
  }
}
