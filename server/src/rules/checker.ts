import type { Fact, FactList } from '../artifacts/fact';
import { problems } from '../artifacts/reader';
import { messageOf } from '../host/errors';
import { compareText } from '../host/repo-path';
import { roughSpanOf } from '../text/field';
import { Dependent } from '../workspace/dependencies';
import { groupBy } from '../workspace/group-by';
import { isSuperseded } from '../workspace/requests';
import type { Workspace } from '../workspace/workspace';
import { rules } from '.';
import { ActiveChecks } from './active-checks';
import { isLeftBehind } from './left-behind';
import { withoutExcess } from './most-findings';
import { internalError } from './reading/internal-error';
import { type Check, type Fault, type Finding, type Rule, toFinding } from './rule';
import { withoutSilenced } from './silence';

/** A plan or a ledger holds thousands of facts, and a change elsewhere concerns few of them. */
const FACTS_IN_PART = 16;

/** So many of a list's facts of each type, which are checked, and go stale, together. */
interface Part {
  readonly list: FactList;
  readonly from: number;
  readonly dependent: Dependent;
  /** None while it is stale. */
  findings: readonly Finding[] | undefined;
}

/** Keeps each artifact's findings, and works out again only those that a change can have affected. */
export class Checker {
  private readonly results = new Map<string, readonly Finding[]>();
  private readonly parts = new Map<string, readonly Part[]>();
  private readonly stale: Set<string>;
  private readonly checks: ActiveChecks;
  private readonly rulesByCode = new Map(rules.map((rule) => [rule.code, rule]));

  constructor(private readonly workspace: Workspace) {
    this.checks = new ActiveChecks(workspace);
    this.stale = new Set(workspace.facts.paths);
    workspace.onArtifactChange((path) => this.stale.add(path));
  }

  /** As of the last `recheck`, in the order of the file. */
  findingsIn(path: string): readonly Finding[] {
    return this.results.get(path) ?? [];
  }

  /** Checks what is stale, without waiting for lookups. Gives the paths whose findings may have changed. */
  recheck(): string[] {
    const changed: string[] = [];
    while (this.stale.size > 0) {
      const paths = [...this.stale];
      this.stale.clear();
      for (const path of paths) {
        const findings = this.checkFile(path);
        if (findings.length > 0) this.results.set(path, findings);
        else if (!this.results.delete(path)) continue;
        changed.push(path);
      }
    }
    return changed;
  }

  /** Every finding, once all lookups are answered, ordered by file and position. */
  async allFindings(): Promise<Finding[]> {
    await this.workspace.lookups.settle(() => this.recheck());
    return [...this.results.keys()].sort(compareText).flatMap((path) => this.findingsIn(path));
  }

  private checkFile(path: string): Finding[] {
    const findings: Finding[] = [];
    for (const part of this.partsOf(path)) {
      part.findings ??= this.workspace.dependencies.track(part.dependent, () => this.checkPart(path, part));
      for (const finding of part.findings) findings.push(finding);
    }
    if (findings.length === 0) return findings;
    // In order first, so that the same ones are left out however the file was divided.
    const ordered = withoutSilenced(findings).sort(
      (a, b) => roughSpanOf(a.at).start - roughSpanOf(b.at).start,
    );
    return withoutExcess(ordered).sort(
      (a, b) => a.at.span.start - b.at.span.start || compareText(a.code, b.code),
    );
  }

  /** Keeps the parts of each list that the file still has, and lets go of the others. */
  private partsOf(path: string): readonly Part[] {
    const lists = this.workspace.facts.ofFile(path)?.lists ?? [];
    const before = this.parts.get(path);
    const old = before && groupBy(before, ({ list }) => [list]);
    const parts: Part[] = [];
    for (const list of lists) {
      for (const part of old?.get(list) ?? this.divide(path, list)) parts.push(part);
      old?.delete(list);
    }
    old?.forEach((gone) => gone.forEach(({ dependent }) => this.workspace.dependencies.forget(dependent)));
    // A lone part goes stale with its file. It is kept only to be forgotten, which a single run can do without.
    if (parts.length > (this.workspace.dependencies.isPrecise ? 0 : 1)) this.parts.set(path, parts);
    else this.parts.delete(path);
    return parts;
  }

  private divide(path: string, list: FactList): Part[] {
    let most = 0;
    list.byType.forEach((facts) => (most = Math.max(most, facts.length)));
    const parts: Part[] = [];
    for (let from = 0; from < most; from += FACTS_IN_PART) {
      const dependent = new Dependent(() => {
        part.findings = undefined;
        this.stale.add(path);
      });
      const part: Part = { list, from, dependent, findings: undefined };
      parts.push(part);
    }
    return parts;
  }

  private checkPart(path: string, { list, from }: Part): Finding[] {
    const { workspace } = this;
    const findings: Finding[] = [];
    for (const problem of list.of(problems).slice(from, from + FACTS_IN_PART)) {
      const rule = this.rulesByCode.get(problem.code) ?? internalError;
      this.add(findings, rule, { ...problem, fixes: () => rule.fixesFor?.(problem, workspace) ?? [] });
    }
    const checksByType = this.checks.for(path);
    list.byType.forEach((facts, type) => {
      const checks = checksByType.get(type);
      if (!checks) return;
      const share =
        facts.length > FACTS_IN_PART || from > 0 ? facts.slice(from, from + FACTS_IN_PART) : facts;
      for (const { rule, check } of checks)
        for (const fact of share) this.runCheck(findings, rule, check, fact);
    });
    return findings;
  }

  /** One failing rule never hides the others. */
  private runCheck(findings: Finding[], rule: Rule, check: Check, fact: Fact): void {
    try {
      const found = check.run(fact, this.workspace);
      // An append-only line cannot be mended, only replaced by a later one.
      if (!found || ('length' in found && found.length === 0) || isSuperseded(this.workspace, fact.at))
        return;
      for (const fault of 'message' in found ? [found] : found) this.add(findings, rule, fault);
    } catch (error) {
      const message = `Versona's ${rule.code} rule failed here (${messageOf(error)}). Please report it.`;
      this.add(findings, internalError, { at: fact.at, message });
    }
  }

  private add(findings: Finding[], rule: Rule, fault: Fault): void {
    const severity = isLeftBehind(rule, fault, this.workspace) ? 'info' : fault.severity;
    const finding = toFinding(rule, { ...fault, severity }, this.workspace);
    if (!finding) return;
    // It must be shown again when a place that it points to moves.
    for (const { at } of finding.related ?? []) this.workspace.facts.ofFile(at.file.path);
    findings.push(finding);
  }
}
