import { createHash } from 'node:crypto';
import type { Plan } from './plan';
import { instant, json, page, paragraph, pick, table, times, titleOf } from './prose';

/** Text by path. */
export type Files = Record<string, string>;

const DISCIPLINES = ['Architecture', 'Testing', 'Security', 'Product'];
const MINUTES_APART = 180;
const VERDICT = 'Proceed with conditions';

/** One generated session. Four in a row share a task and a request, and hand off from one to the next. */
export class Session {
  readonly discipline: string;
  readonly id: string;
  readonly folder: string;
  readonly task: string;
  readonly request: string;

  constructor(
    private readonly plan: Plan,
    private readonly number: number,
  ) {
    const chain = Math.floor(number / DISCIPLINES.length);
    this.discipline = pick(DISCIPLINES, number);
    this.id = `${this.at(0).slice(0, 10)}-${this.actor}-${number}`;
    this.folder = `forge-logs/versona/${this.actor}/${this.id}`;
    this.task = plan.task(chain * 11);
    this.request = `req-${chain}`;
  }

  get report(): string {
    return `${this.folder}/outputs/section5-${this.actor}.md`;
  }

  files(): Files {
    const report = this.reportText();
    return {
      [`${this.folder}/SESSION.md`]: this.sessionText(),
      [`${this.folder}/session.manifest.json`]: json({
        ...this.fields(),
        actor: this.actor,
        request_ledger_ids: [this.request],
      }),
      [`${this.folder}/handoff.json`]: json({
        from_session_id: this.id,
        to_session_id: this.neighbour(1)?.id,
        created_at: this.at(90),
        work_item_refs: [this.task],
        summary: paragraph(this.number, 2),
        artifact_paths: [this.report],
        open_concerns: [{ id: 'C1', severity: 'significant', concern: paragraph(this.number, 1) }],
        top_level_recommendation: VERDICT,
        recommended_next_actor: this.neighbour(1)?.actor,
      }),
      [this.report]: report,
      [`${this.folder}/outputs/artifact-manifest.json`]: json({
        session_id: this.id,
        generated_at: this.at(90),
        artifacts: [{ path: this.report, artifact_kind: 'report', sha256: sha256(report) }],
      }),
    };
  }

  ledgerLine(): string {
    const entry = {
      ledger_entry_id: this.request,
      recorded_at: this.at(0),
      work_item_refs: [this.task],
      intent_summary: `Review ${this.task}`,
      status: 'in_session',
      session_ids: [this.id],
    };
    return `${JSON.stringify(entry)}\n`;
  }

  private get actor(): string {
    return this.discipline.toLowerCase();
  }

  private at(minutes: number): string {
    return instant(this.number * MINUTES_APART + minutes);
  }

  private neighbour(step: number): Session | undefined {
    const isInChain = DISCIPLINES[(this.number % DISCIPLINES.length) + step] !== undefined;
    return isInChain ? new Session(this.plan, this.number + step) : undefined;
  }

  private fields(): Record<string, string | string[]> {
    return {
      session_id: this.id,
      started_at: this.at(0),
      ended_at: this.at(90),
      work_item_refs: [this.task],
      work_item_kind: 'spark',
      versona_kind: 'discipline',
      discipline: this.discipline,
    };
  }

  private sessionText(): string {
    const parent = this.neighbour(-1);
    const fields = Object.entries({ ...this.fields(), ...(parent && { parent_session: parent.folder }) });
    const lines = fields.map(
      ([key, value]) => `${key}: ${Array.isArray(value) ? `[${value.join()}]` : value}`,
    );
    return page(
      `---\n${lines.join('\n')}\n---`,
      `# ${titleOf(this.number)}`,
      '## Summary',
      paragraph(this.number, 4),
      '## Activities',
      table(
        ['#', 'Activity', 'Status'],
        times(4, (row) => [row + 1, titleOf(this.number + row), 'done']),
      ),
      '## Outputs',
      `- [The review](outputs/section5-${this.actor}.md)`,
      '## Handoffs',
      `- ${VERDICT}: [handoff.json](handoff.json)`,
    );
  }

  private reportText(): string {
    const concerns = ['significant', 'minor', 'minor'].map((severity, row) => [
      row + 1,
      paragraph(this.number + row, 1),
      severity,
      titleOf(this.number + row),
    ]);
    return page(
      `# ${this.discipline} Versona review`,
      `**Work item:** ${this.task}`,
      '**Phase:** build',
      '**Review depth:** medium',
      paragraph(this.number + 1, 3),
      '## Concerns',
      table(['#', 'Concern', 'Severity', 'Recommendation'], concerns),
      '## Evidence requests',
      '- A run of the tests on the largest account',
      '## Recommendation',
      VERDICT,
    );
  }
}

/** A pack that holds a test log for a task. */
export function evidenceFor(task: string): Files {
  const folder = `forge/evidence/${task}-tests`;
  const log = `TAP version 13\n${times(20, (test) => `ok ${test + 1} - ${titleOf(test)}\n`).join('')}1..20\n`;
  const piece = { path: `${folder}/tests.tap`, artifact_kind: 'evidence', evidence_type: 'tests_pass' };
  return {
    [piece.path]: log,
    [`${folder}/README.md`]: page(
      `# Tests of ${task}`,
      table(['File', 'Shows'], [['[tests.tap](tests.tap)', 'The tests passing']]),
    ),
    [`${folder}/manifest.json`]: json({
      generated_at: instant(0),
      work_item_refs: [task],
      artifacts: [{ ...piece, recorded_at: instant(0), sha256: sha256(log) }],
    }),
  };
}

function sha256(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}
