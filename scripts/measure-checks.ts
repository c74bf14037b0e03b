// How often the checks fail on the installed catalogs that `msgfmt --check` accepts.
// With --list, it prints each failure.
import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { checkTranslation, failureLine } from '../src/catalog/checks/index.js';
import { readPo } from '../src/catalog/formats/po.js';

const paths = new Set(globSync('/usr/share/locale/*/LC_MESSAGES/*.mo').map((p) => realpathSync(p)));
const groups = new Map<string, Record<string, number>>();

function count(group: string, what: string, more = 1): void {
  const counts = groups.get(group) ?? {};
  groups.set(group, { ...counts, [what]: (counts[what] ?? 0) + more });
}

for (const path of paths) {
  const po = spawnSync('msgunfmt', [path], { maxBuffer: 2 ** 28 }).stdout;
  // Lists of names are easy to pass, and would flatter the result.
  const group = path.includes('/iso_') ? 'iso-codes' : 'programs';
  if (spawnSync('msgfmt', ['--check', '-o', '/dev/null', '-'], { input: po }).status !== 0)
    continue;
  if (po.length === 0) continue;
  const utf8 = spawnSync('msgconv', ['--to-code=UTF-8'], { input: po, maxBuffer: 2 ** 28 }).stdout;
  const { entries, pluralForms } = readPo(utf8, path);
  count(group, 'catalogs');
  count(group, 'translations', entries.length);
  for (const entry of entries) {
    const failures = checkTranslation(entry, { pluralForms });
    if (failures.length > 0) count(group, 'failed');
    for (const check of new Set(failures.map((failure) => failure.check))) count(group, check);
    if (!process.argv.includes('--list') || !failures[0]) continue;
    console.log(path, failureLine(entry, failures[0]), JSON.stringify([entry.orig, entry.forms]));
  }
}
for (const [group, counts] of groups) {
  const percent = (100 * (counts.failed ?? 0)) / (counts.translations ?? 1);
  console.log(`${group}: ${percent.toFixed(3)}% fail`, counts);
}
