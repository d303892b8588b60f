import { refusal } from '../../host/errors';
import { setValue } from '../../text/edit-data';
import { Markdown } from '../../text/markdown';
import { ignoreProblems } from '../../text/problem';
import type { Draft } from '../../workspace/draft';
import type { Session } from '../../workspace/sessions';

/** Sets a field in SESSION.md's front matter and in every manifest, so that they keep agreeing. */
export function setSessionField(draft: Draft, session: Session, key: string, value: string): void {
  // Front matter with this one field would lack the required ones.
  const records = session.records.filter(
    ({ form, data }) => form === 'manifest' || new Markdown(data.file, ignoreProblems).frontMatter,
  );
  if (records.length === 0) {
    const message = `${session.at.file.path} has no front matter to hold ${key}. Add it with session_id and started_at, and try again.`;
    throw refusal('missing-front-matter', message);
  }
  for (const { data } of records) draft.edit(data.file, setValue(data.get(key), value));
}

/** The first value that SESSION.md or a manifest gives. */
export function sessionField({ records }: Session, key: string): string | undefined {
  return records.map(({ data }) => data.get(key).text).find(Boolean);
}
