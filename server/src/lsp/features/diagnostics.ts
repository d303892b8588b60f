import { syntaxError } from '../../rules/reading/syntax-error';
import type { Editor } from '../editor';
import type { Feature } from '../feature';
import { Publisher, toDiagnostic } from '../publisher';
import type { Root } from '../root';

/** Pushes the findings of every artifact, open or not. */
export const diagnostics: Feature = {
  register({ editor, index }) {
    const publishers = new Map<Root, Publisher>();
    // Though no finding changes, opening or closing a file changes who reports its syntax errors, and new text
    // moves its underlines.
    const touched = new Set<string>();
    editor.documents.onDidChangeContent(({ document }) => touched.add(document.uri));
    editor.documents.onDidClose(({ document }) => touched.add(document.uri));

    index.onSettled(() => {
      const { forge } = index.roots;
      for (const [root, publisher] of publishers) {
        if (forge.includes(root)) continue;
        publisher.clear();
        publishers.delete(root);
      }
      const places = [...touched].flatMap((uri) => index.roots.placesOf(uri));
      touched.clear();
      for (const root of forge) {
        const publisher = publishers.get(root) ?? new Publisher(editor);
        publishers.set(root, publisher);
        const shown = places.filter((place) => place.root === root).map(({ path }) => path);
        const paths = [...root.checker.takeChangedPaths(), ...shown];
        for (const path of new Set(paths)) publishFile(editor, publisher, root, path);
      }
    });
  },
};

function publishFile(editor: Editor, publisher: Publisher, root: Root, path: string): void {
  const uri = root.uriOf(path);
  const editorReportsSyntax =
    editor.options.reportsJsonSyntax === true &&
    editor.documentAt(uri)?.languageId === 'json' &&
    path.endsWith('.json');
  const findings = root.checker
    .findingsIn(path)
    .filter(({ code }) => !editorReportsSyntax || code !== syntaxError.code);
  publisher.publish(
    uri,
    findings.map((finding) => toDiagnostic(root, finding)),
  );
}
