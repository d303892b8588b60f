import * as z from 'zod';
import { artifactClasses } from '../../server/src/artifacts';
import { type Outline, outlineOf } from '../../server/src/artifacts/schema/outline';
import { SESSION_ROOTS } from '../../server/src/artifacts/session/session-folder';
import { EDITOR_SCHEMAS } from '../../server/src/lsp/language/editor-schemas';
import type { Generator } from './generator';

/** The value of `contributes.jsonValidation`. */
export function jsonValidation(): { fileMatch: string[]; url: string }[] {
  return EDITOR_SCHEMAS.map(({ artifactClass, files }) => ({
    fileMatch: SESSION_ROOTS.flatMap((root) => files.map((file) => `**/${root}/*/*/${file}`)),
    url: `./schemas/editor/${artifactClass.name}.json`,
  }));
}

export const schemas: Generator = () => {
  const files = new Map<string, string>();
  const add = (path: string, content: object): void => {
    files.set(path, `${JSON.stringify(content, undefined, 2)}\n`);
  };
  for (const { name, schema } of artifactClasses) {
    if (schema)
      add(`schemas/${name}.schema.json`, { title: name, ...z.toJSONSchema(schema(), { io: 'input' }) });
  }
  for (const { name, schema } of EDITOR_SCHEMAS.map(({ artifactClass }) => artifactClass)) {
    // VS Code's JSON service warns about features of later drafts.
    const $schema = 'http://json-schema.org/draft-07/schema#';
    if (schema) add(`schemas/editor/${name}.json`, { $schema, ...hintsFor(outlineOf(schema())) });
  }
  return files;
};

/** Describes and suggests, and constrains nothing: the language server reports each fault, so none shows twice. */
function hintsFor({ type, description, values, suggestions, item, properties }: Outline): object {
  const examples = values ?? suggestions;
  const emptyValues: Partial<Record<Outline['type'], unknown>> = { string: '', array: [], object: {} };
  return {
    description,
    examples,
    // Without a type, this is what makes completion of a key insert the right brackets or quotes.
    default: examples ? undefined : emptyValues[type],
    items: type === 'array' && item ? hintsFor(item) : undefined,
    properties:
      properties && Object.fromEntries([...properties].map(([key, value]) => [key, hintsFor(value)])),
  };
}
