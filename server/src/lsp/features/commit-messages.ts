import { checkCommitMessage } from '../../rules/commit/check-message';
import { commentCharOf } from '../../tracking/commit-message';
import { isCommitMessage, isSourceControlBox, rootOfMessage } from '../commit-message-root';
import type { Feature, Services } from '../feature';
import type { OpenDocument } from '../open-document';
import { Publisher, toDiagnostic } from '../publisher';
import type { Root } from '../root';

interface Setting {
  readonly root: Root;
  /** None in the Source Control box, where every line is part of the message. */
  readonly commentChar?: string;
}

/** Checks the Source Control box and COMMIT_EDITMSG, as they are typed and as the plan changes. */
export const commitMessages: Feature = {
  register(services) {
    const messages = new OpenMessages(services);
    services.index.onSettled(() => messages.checkAll());
    services.editor.documents.onDidClose(({ document }) => messages.forget(document.uri));
  },
};

class OpenMessages {
  private readonly publisher: Publisher;
  /** Asked of git once for each document, and again when roots or trust change. */
  private readonly settings = new Map<string, Promise<Setting | undefined>>();
  private basis: readonly unknown[] = [];

  constructor(private readonly services: Services) {
    this.publisher = new Publisher(services.editor);
  }

  checkAll(): void {
    const { editor, index } = this.services;
    const basis = [editor.isTrusted, ...index.roots.forge];
    if (basis.length !== this.basis.length || basis.some((part, at) => part !== this.basis[at]))
      this.settings.clear();
    this.basis = basis;
    for (const document of editor.documents.all().filter(isCommitMessage))
      editor.inBackground(this.check(document));
  }

  forget(uri: string): void {
    this.settings.delete(uri);
    this.publisher.publish(uri, []);
  }

  private async check(document: OpenDocument): Promise<void> {
    const { uri } = document;
    const asked = this.settings.get(uri) ?? this.settingOf(document);
    this.settings.set(uri, asked);
    const setting = await asked;
    if (this.settings.get(uri) !== asked) return;
    if (!setting) {
      this.publisher.publish(uri, []);
      return;
    }
    const { root, commentChar } = setting;
    const file = document.file.withPath('COMMIT_EDITMSG');
    const { findings } = checkCommitMessage(root.workspace, file, { commentChar });
    this.publisher.publish(
      uri,
      findings.map((finding) => toDiagnostic(root, finding)),
    );
  }

  private async settingOf(document: OpenDocument): Promise<Setting | undefined> {
    const root = await rootOfMessage(document, this.services.index.roots.forge);
    return (
      root && { root, commentChar: isSourceControlBox(document) ? undefined : await commentCharOf(root.host) }
    );
  }
}
