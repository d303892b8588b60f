import type { DocumentLink } from 'vscode-languageserver';
import { idLikeWords } from '../../artifacts/plan/mentions';
import { workKey } from '../../artifacts/references';
import { sessionAt } from '../../workspace/sessions';
import { isExample, kindsNamed, occurrencesIn } from '../../workspace/symbols';
import type { Feature } from '../feature';
import { type Page, pageAt } from '../language/page';

export const links: Feature = {
  capabilities: { documentLinkProvider: {} },
  register(services) {
    services.editor.connection.onDocumentLinks(async ({ textDocument }) => {
      const page = await pageAt(services, textDocument.uri);
      return page ? [...pathLinks(page), ...trackerLinks(page)] : null;
    });
  },
};

function pathLinks({ root, file }: Page): DocumentLink[] {
  const { workspace } = root;
  return occurrencesIn(workspace, file, kindsNamed('session', 'path')).flatMap(
    ({ kind, key, written, at }) => {
      // A Markdown link is the editor's own to follow, anchor and all.
      const isMarkdownLink = /\](?:\(|: *)<?$/.test(
        file.text.slice(Math.max(0, at.span.start - 8), at.span.start),
      );
      if (isMarkdownLink || (kind === 'session' && !written.includes('/'))) return [];
      const path = workspace.disk.kindOf(key) === 'file' ? key : sessionAt(workspace, key)?.at.file.path;
      return path === undefined ? [] : { range: file.range(at.span), target: root.uriOf(path) };
    },
  );
}

function trackerLinks({ root, file }: Page): DocumentLink[] {
  // A repository is untrusted, and other schemes can run an editor's commands.
  const trackers = Object.entries(root.workspace.settings.versona.work_units?.links ?? {}).filter(([, url]) =>
    /^https?:\/\//i.test(url),
  );
  if (trackers.length === 0) return [];
  return idLikeWords(file.at(0, file.text.length)).flatMap(({ target, at }) => {
    const [, typed = '', number = ''] = /^(.+)-(\d+)$/.exec(target) ?? [];
    const [prefix, url] = trackers.find(([candidate]) => workKey(candidate) === workKey(typed)) ?? [];
    if (!prefix || !url || isExample(root.workspace, file, at.span.start)) return [];
    const id = `${prefix}-${number}`;
    const address = url.replaceAll('{id}', encodeURIComponent(id));
    return { range: file.range(at.span), target: address, tooltip: `Open ${id} in the tracker` };
  });
}
