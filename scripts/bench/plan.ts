import { page, paragraph, pick, table, times, titleOf } from './prose';

const TASKS_IN_STORY = 7;
const STORIES_IN_EPIC = 5;
const EPICS_IN_MILESTONE = 10;
const TASKS_IN_EPIC = TASKS_IN_STORY * STORIES_IN_EPIC;
/** Stories and tasks. Epics come on top. */
const ITEMS_IN_EPIC = TASKS_IN_EPIC + STORIES_IN_EPIC;
const STATUSES = ['released', 'released', 'released', 'released', 'in progress', 'planned', 'planned'];
/** One task in so many is done and awaits release, so it must pass the gate. */
const TASKS_FOR_A_DONE_ONE = 70;

/** A plan of at least `items` work items, in which each task waits for the one before it. */
export class Plan {
  private readonly epics: number;

  constructor(items: number) {
    this.epics = Math.ceil(items / ITEMS_IN_EPIC);
  }

  get tasks(): number {
    return this.epics * TASKS_IN_EPIC;
  }

  get doneTasks(): string[] {
    return times(this.tasks / TASKS_FOR_A_DONE_ONE, (index) => this.task(index * TASKS_FOR_A_DONE_ONE));
  }

  /** Numbers past the last task start again from the first. */
  task(number: number): string {
    const index = number % this.tasks;
    return `${storyId(Math.floor(index / TASKS_IN_STORY))}T${(index % TASKS_IN_STORY) + 1}`;
  }

  text(): string {
    return page('# Work breakdown', ...times(this.epics, (epic) => this.epicBlocks(epic)).flat());
  }

  charge(day: string): string {
    const rows = times(8, (row) => {
      const task = row * TASKS_IN_STORY + STATUSES.indexOf('in progress');
      return [row + 1, this.task(task), 'build', titleOf(task), 'in-progress'];
    });
    return page(
      `---\ndate: ${day}\niteration: F9\nhat: engineering\n---`,
      `# Charge — ${day}`,
      '## Active Sparks',
      table(['#', 'Spark ID', 'Phase', 'Intent', 'Status'], rows),
      '## Notes',
      paragraph(0, 2),
    );
  }

  private epicBlocks(epic: number): string[] {
    const stories = times(STORIES_IN_EPIC, (index) => {
      const story = epic * STORIES_IN_EPIC + index;
      return [storyId(story), titleOf(story), paragraph(story, 1), 'in progress'];
    });
    const tasks = times(TASKS_IN_EPIC, (index) => {
      const task = epic * TASKS_IN_EPIC + index;
      const waitsFor = task % TASKS_IN_STORY === 0 ? '—' : this.task(task - 1);
      const story = storyId(Math.floor(task / TASKS_IN_STORY));
      return [
        this.task(task),
        titleOf(task),
        story,
        waitsFor,
        task % TASKS_FOR_A_DONE_ONE === 0 ? 'done' : pick(STATUSES, task),
      ];
    });
    return [
      `## Epic: ${epicId(epic)} — ${titleOf(epic)}`,
      table(['Story ID', 'Story', 'Acceptance criteria', 'Status'], stories),
      table(['Task ID', 'Task', 'Story', 'Dependencies', 'Status'], tasks),
    ];
  }
}

function epicId(epic: number): string {
  return `M${Math.floor(epic / EPICS_IN_MILESTONE) + 1}E${(epic % EPICS_IN_MILESTONE) + 1}`;
}

function storyId(story: number): string {
  return `${epicId(Math.floor(story / STORIES_IN_EPIC))}S${(story % STORIES_IN_EPIC) + 1}`;
}
