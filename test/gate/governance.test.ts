import { describe, expect, test } from 'vitest';
import { gate, pack, PROVEN } from './support';

function session(day: number, discipline: string, outputs: Record<string, string>) {
  const folder = `forge-logs/versona/shared/s${day}`;
  const fields = `session_id: s${day}\nstarted_at: 2026-01-0${day}T09:00:00Z\ndiscipline: ${discipline}`;
  return {
    [`${folder}/SESSION.md`]: `---\n${fields}\nwork_item_refs: [M1E1S1T1]\n---\n`,
    ...Object.fromEntries(Object.entries(outputs).map(([name, text]) => [`${folder}/outputs/${name}`, text])),
  };
}

function review(day: number, discipline: string, recommendation: string, severity = 'minor', more = '') {
  const concerns = `## Concerns\n\n| Concern | Severity |\n|---|---|\n| Leaks | ${severity} |\n`;
  const text = `# Review\n\n${more}\n\n${concerns}\n## Recommendation\n\n${recommendation}\n`;
  return session(day, discipline, { [`section5-${discipline}.md`]: text });
}

const codesWith = async (...parts: Record<string, string>[]) =>
  (await gate(parts.reduce((all, part) => ({ ...all, ...part }), PROVEN))).codes;

describe('reviews', () => {
  const rework = review(1, 'security', 'Rework', 'critical');

  test('only a later review of the same discipline lifts an objection', async () => {
    expect(await codesWith(rework, review(2, 'testing', 'Proceed'))).toEqual(['rework', 'critical-concern']);
    expect(await codesWith(rework, review(2, 'security', 'Proceed'))).toEqual([]);
  });

  test('a report that is only begun lifts nothing', async () => {
    expect(await codesWith(rework, review(2, 'security', ''))).toContain('rework');
  });

  test('a handoff speaks where there is no report', async () => {
    const handoff = (recommendation: string) =>
      session(2, 'Security', {
        'handoff.json': JSON.stringify({
          summary: 'Seen',
          artifact_paths: [],
          created_at: '2026-01-02T10:00:00Z',
          top_level_recommendation: recommendation,
        }),
      });
    expect(await codesWith(handoff('Rework'))).toEqual(['rework']);
    expect(await codesWith(rework, handoff('Proceed'))).toEqual([]);
    expect(await codesWith(review(2, 'security', 'Proceed'), handoff('Rework'))).toEqual(['rework']);
    expect(await codesWith(review(2, 'security', 'Rework'), handoff('Rework'))).toEqual(['rework']);
    expect(await codesWith(review(2, 'security', 'Rework'), handoff('Proceed'))).toEqual(['rework']);
    expect(
      await codesWith(review(2, 'security', 'Proceed'), handoff('Rework'), review(3, 'security', 'Proceed')),
    ).toEqual([]);
    expect(await codesWith(handoff('Redo'))).toEqual(['unreadable']);
  });

  test('a verdict that cannot be read does not pass', async () => {
    expect(await codesWith(review(1, 'security', 'Proceed', 'showstopper'))).toEqual(['unreadable']);
    expect(await codesWith(session(1, 'security', { 'handoff.json': '{' }))).toEqual(['unreadable']);
  });
});

describe('controls', () => {
  const registry = (...controls: object[]) => ({
    'forge/standards-registry.yaml': JSON.stringify({
      registry_version: '1',
      controls: controls.map((control) => ({
        control_id: 'SEC-1',
        layer: 2,
        title: 'Safe',
        evidence_obligations: ['Threat model'],
        ...control,
      })),
    }),
  });
  const waiver = (fields: object = {}) => ({
    'forge/waivers/w.yaml': JSON.stringify({
      waiver_id: 'W-1',
      control_id: 'SEC-1',
      status: 'approved',
      rationale: 'Later',
      approved_by_role: 'CISO',
      ...fields,
    }),
  });
  const prose = registry({ applies_when: 'Customer data is handled' });
  const UNMET = ['unmet-obligation'];

  test('evidence meets an obligation by its words, or by the id of its control', async () => {
    expect(await codesWith(registry({}))).toEqual(UNMET);
    for (const type of ['threat_model', 'SEC-1'])
      expect(await codesWith(registry({}), pack('M1E1S1T1', [{ evidence_type: type }]))).toEqual([]);
  });

  test('prose binds nothing by itself, and the result says so', async () => {
    const { result, text } = await gate({ ...PROVEN, ...prose });
    expect([result, text]).toEqual(['pass', expect.stringMatching(/Not applied.*SEC-1/)]);
  });

  test('a scope, a spec, a review or a waiver applies a control', async () => {
    const traced = (label: string) =>
      review(1, 'security', 'Proceed', 'minor', `## Standards traceability\n\n- **${label}:**\n  - SEC-1.`);
    expect(await codesWith(registry({ applies_to: ['M1E1S1T1'] }))).toEqual(UNMET);
    expect(await codesWith(registry({ applies_to: ['M2'] }))).toEqual([]);
    const story = { 'docs/requirements/M1E1S1/story.md': '---\nid: M1E1S1\ncontrols: [SEC-1]\n---\n' };
    expect(await codesWith(prose, story)).toEqual(UNMET);
    expect(await codesWith(prose, traced('standards_applied'))).toEqual(UNMET);
    expect(await codesWith(prose, traced('standards_considered'))).toEqual([]);
    expect(await codesWith(prose, waiver({ work_item_refs: ['M1E1S1T1'], status: 'proposed' }))).toEqual(
      UNMET,
    );
  });

  test('a scope or a waiver may name an ancestor that the plan only implies', async () => {
    expect(await codesWith(registry({ applies_to: ['M1'] }))).toEqual(UNMET);
    expect(await codesWith(registry({}), waiver({ work_item_refs: ['M1E1'] }))).toEqual([]);
  });

  test('only a waiver in force excuses', async () => {
    expect(await codesWith(registry({}), waiver())).toEqual([]);
    for (const fields of [{ expires_at: '2000-01-01' }, { status: 'revoked' }, { work_item_refs: ['M2'] }])
      expect(await codesWith(registry({}), waiver(fields))).toEqual(UNMET);
  });

  test('the strongest layer wins', async () => {
    const law = { control_id: 'LAW-1', layer: 1 };
    const controlsOf = async (files: Record<string, string>) =>
      (await gate({ ...PROVEN, ...files })).evidence.flatMap(({ control, met }) => (met ? [] : control));
    expect(await controlsOf({ ...registry({}, law), ...waiver() })).toEqual(['LAW-1']);
    const rivals = registry({ conflicts_with: ['LAW-1'] }, { ...law, evidence_obligations: ['Masking'] });
    expect(await controlsOf(rivals)).toEqual(['LAW-1']);
    expect(await controlsOf({ ...rivals, ...waiver({ control_id: 'LAW-1' }) })).toEqual(['SEC-1']);
  });
});
