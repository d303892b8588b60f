import { LINKED_COMMIT_KEY, STATE_KEY, succeededKey, WALKTHROUGH } from '../../client/src/contributions';

interface Step {
  /** Also the name of its page in media/walkthrough/. */
  readonly id: string;
  readonly title: string;
  readonly text: string;
  readonly buttons: Readonly<Record<string, string>>;
  readonly doneOn: readonly string[];
}

/** Not `onCommand`, which would tick a step that was cancelled, and a gate that failed. */
const succeeded = (operation: string): string => `onContext:${succeededKey(operation)}`;

/** `toSide` keeps the walkthrough in view beside the file that a command opens. */
const STEPS: readonly Step[] = [
  {
    id: 'init',
    title: 'Set up the repository',
    text: 'Add a plan and a configuration, and instructions for your coding agents.',
    buttons: { 'Set Up This Repository': 'toSide:versona.init' },
    doneOn: [`onContext:${STATE_KEY} == ready`],
  },
  {
    id: 'plan',
    title: 'Plan some work',
    text: 'Add a milestone, then an epic, a story and a Spark, each under the last.',
    buttons: { 'New Work Item': 'toSide:versona.work.new' },
    doneOn: [succeeded('work new')],
  },
  {
    id: 'session',
    title: 'Start a session',
    text: 'Start the Spark, then open a session, which records who works on it.',
    buttons: { 'Start Work': 'toSide:versona.work.start', 'Open Session': 'toSide:versona.session.open' },
    doneOn: [succeeded('session open')],
  },
  {
    id: 'commit',
    title: 'Link a commit',
    text: "Make your change, and commit it with the Spark's id in the message.",
    buttons: { 'Open Source Control': 'workbench.view.scm' },
    doneOn: [`onContext:${LINKED_COMMIT_KEY}`],
  },
  {
    id: 'evidence',
    title: 'Prove it',
    text: 'Run your tests, and keep the result as evidence.',
    buttons: { 'Run as Evidence': 'toSide:versona.evidence.run' },
    doneOn: [succeeded('evidence run')],
  },
  {
    id: 'gate',
    title: 'Pass the gate',
    text: 'Mark the Spark done, and have its evidence judged.',
    buttons: { 'Mark the Spark Done': 'toSide:versona.charge.done', 'Run Assay Gate': 'toSide:versona.gate' },
    doneOn: [succeeded('gate')],
  },
];

export function walkthrough(): object {
  return {
    id: WALKTHROUGH,
    title: 'Get Started with Versona',
    description: 'From an empty repository to work that is proven done.',
    steps: STEPS.map(({ id, title, text, buttons, doneOn }) => ({
      id,
      title,
      description: [
        text,
        ...Object.entries(buttons).map(([label, command]) => `[${label}](command:${command})`),
      ].join('\n'),
      media: { markdown: `media/walkthrough/${id}.md` },
      completionEvents: doneOn,
    })),
  };
}
