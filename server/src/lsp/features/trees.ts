import { ErrorCodes, ResponseError } from 'vscode-languageserver';
import { listOf } from '../../text/wording';
import { answer, type Feature } from '../feature';
import { views } from '../views';
import { childNodes } from '../views/tree';

export const trees: Feature = {
  register(services) {
    const { editor, index } = services;
    answer(services, 'versona/roots', () =>
      index.roots.all.map(({ uri, name, isForge }) => ({ uri, name, isForge })),
    );
    answer(services, 'versona/children', ({ view, parent }) => {
      if (!Object.hasOwn(views, view)) {
        const message = `There is no view "${view}". Ask for ${listOf(Object.keys(views), 'or')}.`;
        throw new ResponseError(ErrorCodes.InvalidParams, message);
      }
      const nodes = childNodes(index.roots.forge, view, parent);
      // The tree is painted without its history, and again once that is in.
      for (const root of index.roots.forge) {
        editor.inBackground(
          root.commits.load().then((hasChanged) => {
            if (hasChanged) editor.notify('versona/changed');
          }),
        );
        index.answerLookups(root);
      }
      return nodes;
    });
  },
};
