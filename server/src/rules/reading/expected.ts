import { type Outline, outlineAt, outlineOf } from '../../artifacts/schema/outline';
import type { Field } from '../../text/field';
import type { Workspace } from '../../workspace/workspace';

/** What the schema of the field's file wants there. */
export function expectedAt({ file, path }: Field, workspace: Workspace): Outline | undefined {
  const schema = workspace.classOf(file.path)?.schema?.();
  return schema && outlineAt(outlineOf(schema), path);
}
