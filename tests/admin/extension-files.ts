import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { generate } from '../../generator/generate.js';

/** Writes the extension into a server's own share folder, and returns its files by name. */
export function addExtensionFiles(folder, config) {
  const files = Object.entries(generate(config, { extension: true }))
    .filter(([path]) => path.startsWith('extension/'))
    .map(([path, text]) => [basename(path), text]);
  for (const [name, text] of files) writeFileSync(join(folder, name), text, { mode: 0o644 });
  return Object.fromEntries(files);
}
