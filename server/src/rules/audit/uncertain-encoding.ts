import { type ArtifactFile, artifactFiles } from '../../artifacts/read-artifact';
import { REPLACEMENT } from '../../text/encoding';
import { type Fault, on, type Rule } from '../rule';

const NON_ASCII_RUN = /[^\p{ASCII}\s]{4,}/gu;

export const uncertainEncoding: Rule = {
  code: 'uncertain-encoding',
  severity: 'warning',
  explanation: `
The file does not say how its text is encoded, and the likeliest reading gives nonsense here. Either it is UTF-8 with
stray bytes, or it is in a code page other than Windows-1252, such as a Cyrillic or East Asian one. Ids are still read,
but titles and names may be wrong. Reopen the file in its real encoding, and save it as UTF-8.`,
  checks: [on(artifactFiles, check)],
};

function check({ file }: ArtifactFile): Fault | undefined {
  if (file.encoding.isDamaged) {
    const start = file.text.indexOf(REPLACEMENT);
    const message =
      'The bytes here are not UTF-8, so a character is lost. Retype it, or reopen the file in its real encoding and save it as UTF-8.';
    return { at: file.at(start, start + 1), message };
  }
  if (file.encoding.charset !== 'windows-1252') return undefined;
  // Western text has its accents among plain letters. A run of dashes or dots is decoration.
  for (const { 0: run, index } of file.text.matchAll(NON_ASCII_RUN)) {
    if (new Set(run).size < 4) continue;
    const message =
      'This file is not UTF-8, and read as Windows-1252 this text is nonsense. Reopen it in its real encoding, and save it as UTF-8.';
    return { at: file.at(index, index + run.length), message };
  }
  return undefined;
}
