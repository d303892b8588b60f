import { answer, type Feature } from '../feature';

export const trees: Feature = {
  register(services) {
    const { index } = services;
    answer(services, 'versona/roots', () =>
      index.roots.all.map(({ uri, name, isForge }) => ({ uri, name, isForge })),
    );
  },
};
