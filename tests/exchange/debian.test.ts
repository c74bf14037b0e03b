// Real catalogs, read where Debian's libglib2.0-data installs them, against GNU gettext.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { exportCatalog, importCatalogs } from '../../src/catalog/exchange/index.js';
import { readMo } from '../../src/catalog/formats/mo.js';
import { createDatabase, createFolder, hasProgram, runProgram } from '../harness/fixtures.js';
import { available } from '../harness/programs.js';

const LOCALES = '/usr/share/locale';
const catalogPath = (lang, domain = 'glib20') => `${LOCALES}/${lang}/LC_MESSAGES/${domain}.mo`;
const ready =
  available('libglib2.0-data', existsSync(catalogPath('ar'))) &&
  ['msgfmt', 'ngettext'].every(hasProgram);

async function gnu(program, args, env = {}) {
  const { status, stdout, stderr } = await runProgram(program, args, { env });
  expect(status, stderr).toBe(0);
  return stdout;
}

/** The entries of an MO file as GNU's tools see them. */
async function listing(path, folder) {
  await gnu('msgunfmt', ['-o', join(folder, 'listing.po'), path]);
  const text = await gnu('msgconv', ['--to-code=UTF-8', '--no-wrap', join(folder, 'listing.po')]);
  return text
    .trim()
    .replace(/^#,.*\n/gm, '')
    .split('\n\n')
    .slice(1)
    .sort();
}

async function gnuAnswers(folder, lang, { context, orig, plural }) {
  const loop =
    'for n in $(seq 0 200); do ngettext -d glib20 ${1:+-c "$1"} -- "$2" "$3" $n; printf "\\0"; done';
  const env = { LC_ALL: 'C.UTF-8', LANGUAGE: lang, TEXTDOMAINDIR: folder };
  return (await gnu('sh', ['-c', loop, 'sh', context, orig, plural], env)).split('\0').slice(0, -1);
}

describe.skipIf(!ready).each(['pl', 'ru', 'ar', 'ja'])('%s', (lang) => {
  let db, plurals;
  const save = (format) => exportCatalog(db.owner.client, { lang, format });

  beforeAll(async () => {
    db = await createDatabase();
    await db.install();
    const po = join(createFolder(), 'glib20.po');
    await gnu('msgunfmt', ['-o', po, catalogPath(lang)]);
    await importCatalogs(db.owner.client, [po]);
    const { entries } = readMo(readFileSync(catalogPath(lang)), lang);
    plurals = entries.filter(({ plural }) => plural !== undefined);
  });

  test('the MO file holds just what its PO file did', async () => {
    const report = await importCatalogs(db.owner.client, [catalogPath(lang)]);
    expect(report).toMatchObject({ languages: [lang], added: 0, changed: 0 });
    expect(report.skippedBecause.unchanged).toBeGreaterThan(300);
  });

  test('answers as GNU gettext does for n = 0..200, and so does the exported MO', async () => {
    const ours = createFolder({ [`${lang}/LC_MESSAGES/glib20.mo`]: await save('mo') });
    expect(plurals.length).toBeGreaterThan(1);
    for (const [index, entry] of plurals.slice(0, 2).entries()) {
      const answers = await db.owner.column(
        'select i18n.npgettext($1, $2, $3, n, $4) from generate_series(0, 200) as n',
        [entry.context, entry.orig, entry.plural, lang],
      );
      expect(entry.forms).toEqual(expect.arrayContaining([...new Set(answers)]));
      expect(answers).toEqual(await gnuAnswers(LOCALES, lang, entry));
      if (index === 0) expect(answers).toEqual(await gnuAnswers(ours, lang, entry));
    }
  });

  test('exports to PO that msgfmt accepts, with nothing lost', async () => {
    const po = join(createFolder(), 'out.po');
    writeFileSync(po, await save('po'));
    await gnu('msgfmt', ['--check', '-o', `${po}.mo`, po]);
    expect(await listing(`${po}.mo`, dirname(po))).toEqual(
      await listing(catalogPath(lang), dirname(po)),
    );
  });
});

const COREUTILS = catalogPath('pl', 'coreutils');

test.skipIf(!available("coreutils' catalogs", existsSync(COREUTILS)))(
  'system-dependent strings are read',
  () => {
    const { entries } = readMo(readFileSync(COREUTILS), 'coreutils.mo');
    expect(entries.find(({ orig }) => orig.includes('%<PRI'))?.forms[0]).toContain('%<PRI');
  },
);
