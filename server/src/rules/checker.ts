import type { Fact } from '../artifacts/fact';
import { artifactOf } from '../artifacts/read-artifact';
import { problems } from '../artifacts/reader';
import { messageOf } from '../host/errors';
import { compareText } from '../host/repo-path';
import { roughSpanOf } from '../text/field';
import { groupBy } from '../workspace/group-by';
import { isSuperseded } from '../workspace/requests';
import type { Workspace } from '../workspace/workspace';
import { rules } from '.';
import { ActiveChecks, type TypeChecks } from './active-checks';
import { isLeftBehind } from './left-behind';
import { withoutExcess } from './most-findings';
import { divide, type Part } from './part';
import { internalError } from './reading/internal-error';
import { type Check, type Fault, type Finding, type Rule, toFinding } from './rule';
import { withoutSilenced } from './silence';

/** Enough for each check to run many times in a row, and few enough for their facts to stay in the processor's caches. */
const FILES_IN_BATCH = 1000;

/** Keeps each artifact's findings, and works out again only those that a change can have affected. */
export class Checker {
  private readonly results = new Map<string, readonly Finding[]>();
  private readonly parts = new Map<string, readonly Part[]>();
  private readonly stale = new Set<string>();
  private hasChecked = false;
  private readonly checks: ActiveChecks;
  private readonly rulesByCode = new Map(rules.map((rule) => [rule.code, rule]));

  constructor(private readonly workspace: Workspace) {
    this.checks = new ActiveChecks(workspace);
    workspace.onArtifactChange((path) => this.stale.add(path));
  }

  /** As of the last `recheck`, in the order of the file. */
  findingsIn(path: string): readonly Finding[] {
    return this.results.get(path) ?? [];
  }

  /** Checks what is stale, without waiting for lookups. Gives the paths whose findings may have changed. */
  recheck(): string[] {
    const changed: string[] = [];
    while (!this.hasChecked || this.stale.size > 0) {
      const paths = [...(this.hasChecked ? this.stale : this.workspace.facts.paths)];
      this.hasChecked = true;
      this.stale.clear();
      for (let from = 0; from < paths.length; from += FILES_IN_BATCH) {
        const files = paths
          .slice(from, from + FILES_IN_BATCH)
          .map((path) => ({ path, parts: this.partsOf(path) }));
        this.check(files.flatMap(({ parts }) => parts).filter((part) => part.isStale));
        for (const { path, parts } of files) {
          const findings = findingsOf(parts);
          if (findings.length > 0) this.results.set(path, findings);
          else if (!this.results.delete(path)) continue;
          changed.push(path);
        }
      }
    }
    return changed;
  }

  /** Every finding, once all lookups are answered, ordered by file and position. */
  async allFindings(): Promise<Finding[]> {
    await this.workspace.lookups.settle(() => this.recheck());
    return [...this.results.keys()].sort(compareText).flatMap((path) => this.findingsIn(path));
  }

  /** Keeps the parts of each list that the file still has, and lets go of the others. */
  private partsOf(path: string): readonly Part[] {
    const facts = this.workspace.facts.ofFile(path);
    const isNeighbours = artifactOf(facts)?.artifactClass.keeper !== undefined;
    const before = this.parts.get(path);
    const old = before && groupBy(before, ({ list }) => [list]);
    const parts: Part[] = [];
    facts?.lists.forEach((list) => {
      (old?.get(list) ?? divide(path, isNeighbours, list, this.stale)).forEach((part) => parts.push(part));
      old?.delete(list);
    });
    old?.forEach((gone) => gone.forEach((part) => this.workspace.dependencies.forget(part)));
    // A lone part goes stale with its file. It is kept only to be forgotten, which a single run can do without.
    if (parts.length > (this.workspace.dependencies.isPrecise ? 0 : 1)) this.parts.set(path, parts);
    else this.parts.delete(path);
    return parts;
  }

  /** Check by check and not file by file, as running the same code again and again is quicker. */
  private check(parts: readonly Part[]): void {
    const { workspace } = this;
    const partsByChecks = new Map<TypeChecks, Part[]>(this.checks.all.map((checks) => [checks, []]));
    workspace.dependencies.trackEach(parts, (part) => {
      part.begin();
      const checksByType = this.checks.for(part);
      part.list.types.forEach((type) => {
        const checks = checksByType.get(type);
        if (checks) partsByChecks.get(checks)?.push(part);
      });
      part.factsOf(problems).forEach((problem) => {
        const rule = this.rulesByCode.get(problem.code) ?? internalError;
        this.add(part, rule, { ...problem, fixes: () => rule.fixesFor?.(problem, workspace) ?? [] });
      });
    });
    partsByChecks.forEach((some, { type, checks }) => {
      if (some.length === 0) return;
      const shares = some.map((part) => part.factsOf(type));
      for (const { rule, check } of checks) {
        workspace.dependencies.resumeEach(some, (part, index) => {
          const facts = shares[index] ?? [];
          // Until it is optimised, `for…of` makes an object for each step, and this is the innermost loop.
          for (let at = 0, fact; (fact = facts[at]); at++) this.runCheck(part, rule, check, fact);
        });
      }
    });
  }

  /** One failing rule never hides the others. */
  private runCheck(part: Part, rule: Rule, check: Check, fact: Fact): void {
    try {
      const found = check.run(fact, this.workspace);
      // An append-only line cannot be mended, only replaced by a later one.
      if (!found || ('length' in found && found.length === 0) || isSuperseded(this.workspace, fact.at))
        return;
      for (const fault of 'message' in found ? [found] : found) this.add(part, rule, fault);
    } catch (error) {
      const message = `Versona's ${rule.code} rule failed here (${messageOf(error)}). Please report it.`;
      this.add(part, internalError, { at: fact.at, message });
    }
  }

  private add(part: Part, rule: Rule, fault: Fault): void {
    const severity = isLeftBehind(rule, fault, this.workspace) ? 'info' : fault.severity;
    const finding = toFinding(rule, { ...fault, severity }, this.workspace);
    if (!finding) return;
    // It must be shown again when a place that it points to moves.
    for (const { at } of finding.related ?? []) this.workspace.facts.ofFile(at.file.path);
    part.add(finding);
  }
}

function findingsOf(parts: readonly Part[]): Finding[] {
  if (parts.every((part) => part.findings.length === 0)) return [];
  const findings = parts.flatMap((part) => part.findings);
  // In order first, so that the same ones are left out however the file was divided.
  const ordered = withoutSilenced(findings).sort((a, b) => roughSpanOf(a.at).start - roughSpanOf(b.at).start);
  return withoutExcess(ordered).sort(
    (a, b) => a.at.span.start - b.at.span.start || compareText(a.code, b.code),
  );
}
