import { messageOf } from '../host/errors';
import type { Problem } from '../text/problem';
import type { Located, TextFile } from '../text/text-file';
import type { ArtifactClass } from './artifact-class';
import { readLinks } from './audit/markdown-links';
import type { Settings } from './config/settings';
import { type Fact, factType, type FileFacts } from './fact';
import { Reader } from './reader';

/** Every artifact with a text has one of these, for rules that concern a file as a whole. */
export class ArtifactFile implements Fact {
  constructor(
    readonly file: TextFile,
    readonly artifactClass: ArtifactClass,
  ) {}

  get at(): Located {
    return this.file.top;
  }
}

export const artifactFiles = factType<ArtifactFile>((artifact) => artifact.artifactClass.name);

/** A streamed file has none. */
export function artifactOf(facts: FileFacts | undefined): ArtifactFile | undefined {
  return facts?.lists[0]?.of(artifactFiles)[0];
}

/** False for an unrelated file that has the name of another tool's. */
export function hasShapeOf({ keeper }: ArtifactClass, file: TextFile, fault?: Problem): boolean {
  return !keeper || (fault ? keeper.hasOwnNames === true : keeper.recognises(file));
}

/** Never throws. `fault` says why the file's text could not be had; the class then reads it as empty. */
export function readArtifact(
  file: TextFile,
  artifactClass: ArtifactClass,
  settings: Settings,
  fault?: Problem,
  skims = false,
): FileFacts {
  const reader = new Reader(file, settings, fault);
  if (!artifactClass.isStreamed) reader.add(artifactFiles, new ArtifactFile(file, artifactClass));
  readContent(reader, artifactClass, skims);
  return reader.facts;
}

export function readContent(reader: Reader, artifactClass: ArtifactClass, skims = false): void {
  try {
    if (skims && artifactClass.skim) artifactClass.skim(reader);
    else artifactClass.read(reader);
    if (!artifactClass.keeper) readLinks(reader);
  } catch (error) {
    const message = `Versona failed while reading this file (${messageOf(error)}). Please report it.`;
    reader.report({ code: 'internal-error', at: reader.file.top, message });
  }
}
