/** Sound sessions and ledger lines, for tests that change one thing about them. */
export const SESSIONS = 'forge-logs/versona';
export const LEDGERS = 'forge-logs/versona-track';
export const TIME = '2026-04-11T09:30:00Z';

export function sessionText(id: string, fields: Record<string, unknown> = {}) {
  const all = { session_id: id, started_at: TIME, work_item_refs: [], ...fields };
  const lines = Object.entries(all).map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`);
  return `---\n${lines.join('')}---\n`;
}

/** `name` is `actor/id`. */
export function session(name: string, fields: Record<string, unknown> = {}) {
  return { [`${SESSIONS}/${name}/SESSION.md`]: sessionText(name.split('/')[1]!, fields) };
}

export function handoffText(fields: Record<string, unknown> = {}) {
  return JSON.stringify({ summary: 'Done', artifact_paths: [], created_at: TIME, ...fields }, undefined, 2);
}

export function requestLine(id: string, fields: Record<string, unknown> = {}) {
  return `${JSON.stringify({ ledger_entry_id: id, recorded_at: TIME, work_item_refs: [], status: 'open', ...fields })}\n`;
}

export function eventLine(fields: Record<string, unknown> = {}) {
  return `${JSON.stringify({ record_kind: 'event', event_type: 'other', occurred_at: TIME, ...fields })}\n`;
}
