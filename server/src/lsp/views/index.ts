import type { ViewName } from '../../protocol';
import { evidenceView } from './evidence';
import { importQueueView } from './import-queue';
import type { View } from './item';
import { sessionsView } from './sessions';
import { sparksView } from './sparks';

export const views: Record<ViewName, View> = {
  sessions: sessionsView,
  sparks: sparksView,
  evidence: evidenceView,
  imports: importQueueView,
};
