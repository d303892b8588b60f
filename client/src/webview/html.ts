export interface PageAssets {
  readonly script: string;
  readonly style: string;
  /** The origin from which the editor serves the extension's files. */
  readonly source: string;
  readonly nonce: string;
}

/** An empty page that may run its one script and load its one style sheet, and nothing else. */
export function pageHtml(root: string, { script, style, source, nonce }: PageAssets): string {
  const policy = `default-src 'none'; base-uri 'none'; form-action 'none'; style-src ${source}; script-src 'nonce-${nonce}'`;
  return `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content=${quoted(policy)}>
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <link rel="stylesheet" href=${quoted(style)}>
  </head>
  <body data-root=${quoted(root)}>
    <script nonce=${quoted(nonce)} src=${quoted(script)}></script>
  </body>
</html>`;
}

function quoted(value: string): string {
  return `"${value.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;
}
