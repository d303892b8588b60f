import fs from 'node:fs/promises';
import nodePath from 'node:path';
import { messageOf, refusal, systemCode } from './errors';
import type { FileCopy } from './host';

/** The copy appears whole or not at all. It is asynchronous, so that the lock stays alive through a long one. */
export async function copyTo(target: string, { path, source, isTemporary }: FileCopy): Promise<void> {
  const partial = nodePath.join(nodePath.dirname(target), `.${crypto.randomUUID()}.partial`);
  const copy = (): Promise<void> => fs.copyFile(source, partial, fs.constants.COPYFILE_FICLONE);
  try {
    await fs.mkdir(nodePath.dirname(target), { recursive: true });
    await (isTemporary ? fs.link(source, partial).catch(copy) : copy());
    await fs.rename(partial, target);
  } catch (error) {
    await fs.rm(partial, { force: true }).catch(() => undefined);
    throw refusal('write-failed', `Could not write ${path}: ${systemCode(error) ?? messageOf(error)}.`);
  }
}
