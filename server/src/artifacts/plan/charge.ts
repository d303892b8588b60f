import * as z from 'zod';
import type { Field } from '../../text/field';
import { readTypedTime } from '../../text/time';
import { excerpt } from '../../text/wording';
import type { ArtifactClass } from '../artifact-class';
import type { Reader } from '../reader';
import { workKey } from '../references';
import { charges, unknownStatuses } from './charge-facts';
import { type ActiveRow, activeRows, type Hold, holds } from './charge-rows';
import { kindUnder } from './labelled-id';
import { chosen, filledIn } from './placeholder';
import { recordWork } from './record-work';
import type { WorkEntry } from './work-entry';

type Origin = 'charge' | 'archive';

export const charge: ArtifactClass = {
  name: 'charge',
  homes: ({ paths }) => [{ path: paths.charge }],
  holdsPlan: true,
  read: (reader) => readCharge(reader, 'charge'),
};

export const archivedCharge: ArtifactClass = {
  name: 'archived-charge',
  homes: ({ paths }) => [{ path: paths.chargeArchive, pattern: /^(?!README\.md$).*\.md$/i }],
  holdsPlan: true,
  read: (reader) => readCharge(reader, 'archive'),
};

function readCharge(reader: Reader, origin: Origin): void {
  const data = reader.frontMatter(z.unknown());
  const held = holds(reader.markdown);
  const rows = withReasons(activeRows(reader.markdown), held);
  reader.add(charges, {
    at: reader.file.top,
    date: readDate(data.get('date'), reader),
    dateAt: data.get('date'),
    iteration: chosen(data.get('iteration').text),
    hat: chosen(data.get('hat').text),
    rows,
  });
  for (const { unknownStatus } of origin === 'charge' ? rows : []) {
    if (unknownStatus) reader.add(unknownStatuses, { at: unknownStatus, word: unknownStatus.text });
  }
  const active = new Set(rows.map((row) => workKey(row.id)));
  const setAside = held
    .filter((hold) => !active.has(workKey(hold.target)) && /\d/.test(hold.target))
    .map(({ target, at, status, reason }) => ({ id: target, at, origin, status, reason }));
  // The archive is history: an item that has left the plan since is no fault of it.
  const references = [...rows.map(({ id, at }) => ({ target: id, at })), ...held].map(({ target, at }) => ({
    target,
    at,
    isLoose: origin === 'archive',
  }));
  recordWork(reader, [...rows.map((row) => toEntry(row, origin)), ...setAside], references);
}

/** A reason counts only while the row has the status that it explains. */
function withReasons(rows: readonly ActiveRow[], held: readonly Hold[]): ActiveRow[] {
  const reasons = new Map(held.map((hold) => [`${hold.status} ${workKey(hold.target)}`, hold.reason]));
  return rows.map((row) => ({
    ...row,
    reason: reasons.get(`${row.status} ${workKey(row.id)}`) ?? row.reason,
  }));
}

function toEntry(row: ActiveRow, origin: Origin): WorkEntry {
  const { id, at, phase, reason } = row;
  const status = row.unknownStatus ? undefined : row.status;
  return { id, at, origin, title: row.intent, kind: kindUnder(row.level, id), status, phase, reason };
}

function readDate(field: Field, reader: Reader): string | undefined {
  const written = filledIn(field.text);
  if (written === undefined) return undefined;
  const day = readTypedTime(written)?.dateTime.slice(0, 10);
  if (day === undefined) {
    const message = `date must be a real date, such as 2026-04-11, not "${excerpt(written, 50)}".`;
    reader.report({ code: 'invalid-value', at: field, message });
  }
  return day;
}
