import type { Confidence, DraftClass } from '../../artifacts/imports/terms';
import { excerpt, listOf } from '../../text/wording';

export interface Classification {
  readonly draftClass: DraftClass;
  readonly confidence: Confidence;
  /** Plain text that goes on from "because". */
  readonly reason: string;
}

interface ClassRule {
  readonly draftClass: DraftClass;
  readonly says: string;
  readonly pattern: RegExp;
}

const SMALL_TALK =
  /^(?:(?:hi|hello|hey|there|thanks?|you|thx|ok(?:ay)?|yes|no|sure|please|continue|go|on|ahead|proceed|test(?:ing)?|ping|again|retry|great|good|morning|nice|done)\b|[^\p{L}])*$/iu;
const QUESTION =
  /^(?:what|how|why|where|when|which|who|is|are|does|do|explain|describe|show me|tell me|summari[sz]e)\b/i;
/** The request is at the start. What follows is mostly pasted code and logs. */
const OPENING_LENGTH = 600;

/** The first that matches decides. docs/import.md states them for users. */
const RULES: readonly ClassRule[] = [
  {
    draftClass: 'spike',
    says: 'asks to find something out',
    pattern:
      /\b(?:spike|research|explore|evaluate|compare|feasib\w+|proof of concept|trade-?offs?|pros and cons|investigate (?:whether|if|options|how))\b/i,
  },
  {
    draftClass: 'defect',
    says: 'reports a failure',
    pattern:
      /\b(?:bug|crash(?:es|ed|ing)?|broken|regression|fail(?:s|ed|ing)|throws|traceback|(?:does ?n[o']t|not|stopped) work(?:ing)?|returns? (?:an? )?5\d\d|(?:get|getting|got) (?:an?|this) (?:error|exception)|fix(?! (?:the |a )?(?:typo|format|lint)))\b|\b\w+(?:Error|Exception):/i,
  },
  {
    draftClass: 'Product Spark',
    says: 'is about a whole release',
    pattern: /\b(?:product spark|mvp|roadmap|milestone|new product|(?:first|next|beta) release)\b/i,
  },
  {
    draftClass: 'Ingot',
    says: 'specifies a feature',
    pattern:
      /\b(?:ingot|acceptance criteria|user story|epic|break (?:\w+ )?down|as an? [\w ]{1,30}, I (?:want|need))\b/i,
  },
  {
    draftClass: 'Ore',
    says: 'floats an idea',
    pattern:
      /\b(?:idea|what if|maybe we|we (?:could|might)|would be (?:nice|great|good)|some ?day|brainstorm)\b/i,
  },
  {
    draftClass: 'Forge Spark',
    says: 'asks for one change',
    pattern:
      /(?<=^|[.!?:] |please |can you |could you |let's )(?:add|implement|create|write|build|make|update|change|rename|remove|delete|refactor|move|replace|extract|upgrade|bump|migrate|convert|document|set up|fix (?:the |a )?(?:typo|format|lint))\b/im,
  },
];

/** Words are weak evidence, so no guess from them is better than `medium`. */
export function classify(prompts: readonly string[], sameAs?: string): Classification {
  const opening = prompts
    .map((prompt) => prompt.trim().slice(0, OPENING_LENGTH))
    .find((text) => !isSmallTalk(text));
  if (opening === undefined)
    return { draftClass: 'noise', confidence: 'high', reason: 'it has only greetings and acknowledgements' };
  if (sameAs !== undefined)
    return { draftClass: 'duplicate', confidence: 'high', reason: `it has the same prompts as ${sameAs}` };

  const [first, ...others] = RULES.flatMap((rule) => {
    const words = rule.pattern.exec(opening)?.[0];
    return words === undefined ? [] : { ...rule, words };
  });
  if (!first) {
    return QUESTION.test(opening)
      ? {
          draftClass: 'noise',
          confidence: prompts.length > 1 ? 'low' : 'medium',
          reason: 'it opens with a question, and not with a request',
        }
      : { draftClass: 'Ore', confidence: 'low', reason: 'no rule fits, and Ore assumes the least' };
  }
  const rivals = listOf(
    others.map(({ draftClass }) => draftClass),
    'or',
  );
  return {
    draftClass: first.draftClass,
    confidence: others.length > 0 ? 'low' : 'medium',
    reason: `it ${first.says} ("${excerpt(first.words, 40)}")${rivals && `, though it also reads as ${rivals}`}`,
  };
}

function isSmallTalk(prompt: string): boolean {
  return prompt.length < 60 && SMALL_TALK.test(prompt);
}
