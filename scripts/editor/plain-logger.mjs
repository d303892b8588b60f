/** Stands in for the editor's native logger, which needs a compiler. Without one, every Output channel is empty. */
import fs from 'node:fs';
import path from 'node:path';

const ignore = () => undefined;

export const setFlushOn = ignore;

export async function createAsyncRotatingLogger(_name, file) {
  await fs.promises.mkdir(path.dirname(file), { recursive: true });
  let isRaw = false;
  const writer = (level) => (message) =>
    fs.appendFileSync(file, isRaw ? message : `${new Date().toISOString()} [${level}] ${message}\n`);
  return {
    trace: writer('trace'),
    debug: writer('debug'),
    info: writer('info'),
    warn: writer('warning'),
    error: writer('error'),
    clearFormatters: () => (isRaw = true),
    setPattern: ignore,
    setLevel: ignore,
    flush: ignore,
    drop: ignore,
  };
}
