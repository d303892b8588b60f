import * as z from 'zod';
import { parseJson } from '../../text/json';
import { ignoreProblems } from '../../text/problem';
import type { Draft } from '../../workspace/draft';

const HARNESS_MANIFEST = '.harness/manifest.json';
const harnessManifest = z.object({ entries: z.array(z.object({ path: z.string() })) });

/** The tool that owns all of a file, and would drop or reject what we add to it. */
export function claimantOf(draft: Draft, path: string): string | undefined {
  const text = draft.read(path)?.text;
  if (text === undefined) return undefined;
  if (/^(?:<!--|#) *forgen-managed(?![\w-])/m.test(text)) return 'forgen';
  if (/^generated_by: *["']?harness-maker/m.test(text) && !text.includes('@hm:harness:'))
    return 'harness-maker';
  const manifest = draft.read(HARNESS_MANIFEST);
  const listed = harnessManifest.safeParse(manifest && parseJson(manifest, ignoreProblems).root.value).data;
  return listed?.entries.some((entry) => entry.path === path) ? 'harnessforge' : undefined;
}
