// The floor for a cold check: walk the Forge tree, read each file as text, and do nothing else.
const fs = require('node:fs');

function read(folder) {
  let files = 0;
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) files += read(path);
    else if (fs.readFileSync(path, 'utf8') !== '') files++;
  }
  return files;
}

console.log(read('docs') + read('forge') + read('forge-logs'));
