// The example programs. Each is a public class whose `run()` returns a trace, and may use the other classes beside it.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('programs', import.meta.url));

function examplesIn(folder) {
  const paths = readdirSync(folder)
    .filter((name) => name.endsWith('.java'))
    .sort()
    .map((name) => join(folder, name));
  const entries = paths.filter((path) => readFileSync(path, 'utf8').includes('public static String run()'));
  const helpers = paths.filter((path) => !entries.includes(path));
  return entries.map((path) => ({ name: basename(path, '.java'), paths: [path, ...helpers] }));
}

export function examplesByFolder() {
  return readdirSync(ROOT)
    .sort()
    .map((folder) => ({ folder, examples: examplesIn(join(ROOT, folder)) }));
}
