/** What the documents of a session are put together from. */
import { posix } from 'node:path';
import { SESSION_FILE } from '../../artifacts/session/session-record';
import { isUrl, nameOf } from '../../host/repo-path';
import { renderLink } from '../../text/edit-markdown';
import { escapeMarkdown } from '../../text/markdown-syntax';
import type { Session } from '../../workspace/sessions';
import type { WorkItem } from '../../workspace/work';

export function linkFrom(folder: string, text: string, path: string): string {
  return renderLink(text, posix.relative(`/${folder}`, `/${path}`));
}

export function targetLink(folder: string, target: string): string {
  return isUrl(target) ? `<${target}>` : linkFrom(folder, target, target);
}

export function sessionLink(from: string, session: Pick<Session, 'folder'> & Partial<Session>): string {
  const file = session.at?.file.path ?? `${session.folder}/${SESSION_FILE}`;
  return linkFrom(from, session.id ?? nameOf(session.folder), file);
}

export function workLink(folder: string, item: WorkItem): string {
  return `${linkFrom(folder, item.id, item.at.file.path)} ${escapeMarkdown(item.title)}`.trim();
}

export function paragraphs(text: string): string[] {
  return text.split(/\n\s*\n/).map(escapeMarkdown);
}

export function bullets(items: readonly string[]): string {
  return items.map((item) => `- ${item.replaceAll('\n', '\n  ')}`).join('\n');
}

/** A heading and what stands under it, or nothing where that is empty. */
export function section(heading: string, body: string): string {
  return body && `## ${heading}\n\n${body}`;
}

export function blocks(...parts: readonly string[]): string {
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
