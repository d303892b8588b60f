import { refusal, usageError } from '../../host/errors';
import { escapeMarkdown } from '../../text/markdown-syntax';
import { excerpt } from '../../text/wording';
import type { Draft } from '../../workspace/draft';
import type { Session } from '../../workspace/sessions';
import { blocks, paragraphs, section } from './markdown-parts';
import { sessionField } from './session-fields';
import { isSpike } from './session-work';

export function spikeClosePath({ folder }: Session): string {
  return `${folder}/outputs/SPIKE-CLOSE.md`;
}

/** A spike delivers what it learned, so it does not close until that is written down. */
export function closeSpike(
  draft: Draft,
  session: Session,
  { finding, follow_up: followUp }: { readonly finding?: string; readonly follow_up?: string },
): void {
  const path = spikeClosePath(session);
  const id = excerpt(session.id);
  if (!isSpike(session.kind) || draft.exists(path)) {
    if (finding === undefined && followUp === undefined) return;
    const reason = isSpike(session.kind) ? `${path} exists already` : `Session ${id} is no spike`;
    throw usageError(
      'invalid-input',
      `${reason}, so a finding or follow-up has nowhere to go. Leave it out.`,
    );
  }
  if (finding === undefined) {
    const message = `Spike ${id} has not said what it found. Add --finding TEXT, or write ${path}.`;
    throw refusal('missing-spike-close', message);
  }
  const field = (key: string): string => escapeMarkdown(sessionField(session, key) ?? '');
  draft.create(
    path,
    blocks(
      `# Spike close: ${escapeMarkdown(session.title)}`,
      section('Hypothesis', field('spike_hypothesis')),
      section('Timebox', field('spike_timebox')),
      section('Findings', paragraphs(finding).join('\n\n')),
      section('Follow-up', paragraphs(followUp ?? '').join('\n\n')),
    ),
  );
}
