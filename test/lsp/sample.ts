export const WBS = 'docs/requirements/WBS.md';
export const FOLDER = 'forge-logs/versona/qa/s1';
export const SESSION = `${FOLDER}/SESSION.md`;
export const UNKNOWN = ['unknown-work-item'];

export const plan = (...ids: string[]) =>
  `| Task ID | Task |\n|---|---|\n${ids.map((id) => `| ${id} | Login |\n`).join('')}`;

export const session = (work: string, id = 's1') =>
  `---\nsession_id: ${id}\nstarted_at: 2026-04-11T09:30:00Z\nwork_item_refs: [${work}]\n---\n\n# Review\n`;

/** A plan with M1E1S1T1, and a session about `work`. */
export const project = (work: string, under = '') => ({
  [under + WBS]: plan('M1E1S1T1'),
  [under + SESSION]: session(work),
});
