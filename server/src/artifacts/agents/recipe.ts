import { nameOf, parentOf } from '../../host/repo-path';
import type { ArtifactClass } from '../artifact-class';
import { type Fact, factType } from '../fact';

/** A script that the team runs for evidence. It is only listed here, and never run. */
export interface Recipe extends Fact {
  readonly name: string;
  /** The folder that it writes to. */
  readonly outputFolder: string;
}

export const recipes = factType<Recipe>((record) => record.name);

export const recipe: ArtifactClass = {
  name: 'recipe',
  homes: () => [{ path: 'agents/recipes', pattern: /^(?!_)[^/]+\/run\.sh$/ }],
  read(reader) {
    const name = nameOf(parentOf(reader.file.path));
    reader.add(recipes, { at: reader.file.top, name, outputFolder: `agents/workspaces/${name}` });
  },
};
