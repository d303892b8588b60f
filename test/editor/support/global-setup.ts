import type { TestProject } from 'vitest/node';
import { startCodeServer, type EditorAddress } from '../../../scripts/editor/code-server';
import { VSIX } from '../../../scripts/project';

declare module 'vitest' {
  export interface ProvidedContext {
    editor: EditorAddress;
  }
}

export default async function setup(project: TestProject) {
  const { url, profile, stop } = await startCodeServer({ vsix: VSIX });
  project.provide('editor', { url, profile });
  return stop;
}
