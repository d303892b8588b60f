import { summarize } from '../../operations/overview/summary';
import { answer, type Feature } from '../feature';
import { statusOf } from '../views/status';

export const status: Feature = {
  register(services) {
    const { roots } = services.index;
    answer(services, 'versona/status', async (params) => {
      const { forge } = roots;
      const root = roots.placesOf(params.root ?? '').find((place) => place.root.isForge)?.root ?? forge[0];
      return root
        ? statusOf(await summarize(root.workspace), forge.length > 1 ? root.name : undefined)
        : null;
    });
  },
};
