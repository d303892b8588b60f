import { execFileSync } from 'node:child_process';
import type { Plan } from './plan';
import { instant, paragraph, pick, times, titleOf } from './prose';

const AUTHORS = times(12, (number) => `Developer ${number + 1} <dev${number + 1}@example.com>`);
const MINUTES_IN_HISTORY = 600 * 24 * 60;
const SOURCE_FILES = 60;

/** Makes the folder a repository of `count` commits. The last one adds the files that are in the folder. */
export function writeHistory(folder: string, plan: Plan, count: number): void {
  const git = (args: string[], input?: string): void => {
    const who = ['-c', 'user.name=Developer 1', '-c', 'user.email=dev1@example.com', '-c', 'gc.auto=0'];
    execFileSync('git', [...who, ...args], { cwd: folder, input, stdio: 'pipe' });
  };
  git(['init', '--quiet', '--initial-branch=main', '--template=']);
  const commits = times(count - 1, (number) => commit(plan, number, (number / count) * MINUTES_IN_HISTORY));
  git(['fast-import', '--quiet'], commits.join(''));
  git(['checkout', 'main', '--', 'src']);
  git(['-c', 'core.bigFileThreshold=1', 'add', '--all']);
  git(['commit', '--quiet', '--no-verify', '--no-gpg-sign', '--message', 'Add the Forge records']);
}

function commit(plan: Plan, number: number, minutes: number): string {
  const seconds = Date.parse(instant(minutes)) / 1000;
  return [
    'commit refs/heads/main',
    `committer ${pick(AUTHORS, number * 7)} ${seconds} +0000`,
    data(messageOf(plan, number)),
    `M 644 inline src/part-${number % SOURCE_FILES}.js`,
    data(`export const revision = ${number};\n`),
  ].join('\n');
}

/** Half name their work in the subject, three in ten in a trailer, and the rest name none. */
function messageOf(plan: Plan, number: number): string {
  const [task, title, kind] = [plan.task(Math.floor(number / 3)), titleOf(number), number % 10];
  if (kind < 5) return `${task}: ${title}\n`;
  if (kind < 8) return `${title}\n\n${paragraph(number, 2)}\n\nRefs: ${task}\n`;
  return `${title}\n`;
}

function data(text: string): string {
  return `data ${Buffer.byteLength(text)}\n${text}`;
}
