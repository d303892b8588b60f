// A preload that breaks the Nth change to the disk. FAULT is `kill:N`, `full:N` or `count`.
import fs from 'node:fs';

const [mode, nth] = process.env.FAULT.split(':');
const CALLS = ['mkdir', 'rmdir', 'rename', 'link', 'unlink', 'copyFile', 'writeFile', 'write'];
const NEED_ROOM = ['mkdir', 'link', 'copyFile', 'writeFile', 'write'];
let calls = 0;
let isInside = false;

for (const name of CALLS) {
  const original = fs[`${name}Sync`];
  fs[`${name}Sync`] = (...args) => {
    if (isInside || args[0] === 1 || args[0] === 2) return original(...args);
    isInside = true;
    try {
      calls++;
      const isKilled = mode === 'kill' && calls === Number(nth);
      // A disk that has filled up stays full.
      const isFull = mode === 'full' && calls >= Number(nth) && NEED_ROOM.includes(name);
      if (isFull && name === 'write') return original(args[0], args[1].subarray(0, 5));
      if (isFull) throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
      if (isKilled && name === 'writeFile') original(args[0], args[1].slice(0, args[1].length / 2));
      if (isKilled) process.kill(process.pid, 'SIGKILL');
      return original(...args);
    } finally {
      isInside = false;
    }
  };
}

if (mode === 'count') process.on('exit', () => process.stderr.write(String(calls)));
