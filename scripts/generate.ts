/** Writes the files that derive from the source. With --check it writes nothing, and fails if one is out of date. */
import fs from 'node:fs';
import path from 'node:path';
import { generators } from './generators';

async function main(isCheck: boolean): Promise<void> {
  for (const generate of generators) {
    for (const [file, text] of await generate()) {
      if (fs.existsSync(file) && fs.readFileSync(file, 'utf8') === text) continue;
      if (isCheck) {
        console.error(`${file} is out of date. Run: npm run generate`);
        process.exitCode = 1;
      } else {
        fs.mkdirSync(path.dirname(file), { recursive: true });
        fs.writeFileSync(file, text);
      }
    }
  }
}

void main(process.argv.includes('--check'));
