import type { DisciplineName } from '../disciplines';

/** What sets one discipline's rule apart from the others. */
export interface Brief {
  /** It completes "Look for". */
  readonly focus: string;
  readonly reads: string;
  readonly globs: string;
}

export const BRIEFS: Readonly<Record<DisciplineName, Brief>> = {
  'Software Engineering': {
    focus:
      'wrong results at the edges, errors that go unhandled, needless complexity, and code that the next reader will misread',
    reads: 'The changed code',
    globs: 'src/**,lib/**,app/**',
  },
  Architecture: {
    focus:
      'blurred boundaries, dependencies that point the wrong way, choices that are hard to undo, and designs that contradict an ADR',
    reads: 'The design and the ADRs that it touches',
    globs: 'docs/architecture/**,docs/adr/**,adr/**',
  },
  DevOps: {
    focus:
      'builds that cannot be repeated, releases without a way back, and failures that nobody would be told of',
    reads: 'Pipelines and deployment files',
    globs: '.github/workflows/**,**/Dockerfile,**/*.tf,deploy/**',
  },
  Testing: {
    focus:
      'acceptance criteria without a test, tests that cannot fail, untested failure paths, and results that depend on timing or order',
    reads: 'The tests and their latest results',
    globs: 'test/**,tests/**,**/*.test.*,**/*.spec.*,**/*_test.*',
  },
  Frontend: {
    focus: 'barriers for keyboards and screen readers, missing empty and error states, and slow first loads',
    reads: 'The changed pages and components',
    globs: '**/*.tsx,**/*.jsx,**/*.vue,**/*.svelte,**/*.css',
  },
  Mobile: {
    focus:
      'what breaks offline or in the background, needless permissions, battery cost, and old versions that stay in use',
    reads: 'The changed screens and manifests',
    globs: 'ios/**,android/**,**/*.swift,**/*.dart',
  },
  IoT: {
    focus:
      'missed deadlines, exhausted memory, unsafe states after power loss, and updates that could strand a device',
    reads: 'The firmware and its hardware limits',
    globs: 'firmware/**,**/*.ino',
  },
  'Product Management': {
    focus:
      'work without a named user or problem, outcomes that cannot be measured, and scope that could wait',
    reads: 'The roadmap',
    globs: 'docs/ROADMAP.md,docs/product/**',
  },
  BA: {
    focus:
      'requirements with two readings, criteria that cannot be tested, unstated rules, and people who were not asked',
    reads: 'The specs',
    globs: 'docs/requirements/**',
  },
  UX: {
    focus:
      'steps where a newcomer would stall, errors with no way out, unclear words, and designs that no user has tried',
    reads: 'The flows and designs',
    globs: 'docs/design/**,docs/ux/**',
  },
  Marketing: {
    focus:
      'claims that the product does not bear out, an unclear audience, and launches whose effect cannot be seen',
    reads: 'The announcement and its audience',
    globs: 'docs/marketing/**,CHANGELOG.md',
  },
  'Customer Success': {
    focus:
      'changes that will surprise present users, gaps in onboarding and help, and questions that support cannot answer',
    reads: 'Help pages and release notes',
    globs: 'docs/support/**,forge/releases/**',
  },
  'Project Management': {
    focus:
      'hidden dependencies, more work than the iteration holds, blockers without an owner, and risks without a response',
    reads: 'The plan and the Charge',
    globs: 'docs/requirements/**,forge/charge.md',
  },
  Security: {
    focus:
      'untrusted input that reaches an interpreter or a path, missing access checks, exposed secrets, and risky dependencies',
    reads: 'The changed code and its trust boundaries',
    globs: '**/auth/**,**/security/**,SECURITY.md',
  },
  Compliance: {
    focus:
      'personal data without a purpose or an end date, binding controls without evidence, and waivers that have run out',
    reads: 'The standards registry and its waivers',
    globs: 'forge/standards-registry.yaml,forge/waivers/**',
  },
};

/** No phase routes to these, and they are on only with the `data` family. */
export const DATA_BRIEFS: readonly (Brief & { readonly name: string; readonly slug: string })[] = [
  {
    name: 'Big Data',
    slug: 'bigdata',
    focus:
      'schema changes that break readers, jobs that cannot be rerun safely, late or lost records, and data of unknown origin',
    reads: 'Pipelines and schemas',
    globs: 'pipelines/**,**/*.sql',
  },
  {
    name: 'Data Science',
    slug: 'datascience',
    focus:
      'leaks between training and test data, missing baselines, results that cannot be reproduced, and groups that a model serves badly',
    reads: 'The data, the model and its evaluation',
    globs: '**/*.ipynb,models/**',
  },
];
