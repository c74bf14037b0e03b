import type { TableModel } from '../../../generator/index.js';
import type { LoadedConfig } from '../../config/load-config.js';
import { entryKey, type Entry } from '../entry.js';
import { readFiles } from '../exchange/read-files.js';
import { requireTag } from '../exchange/require-tag.js';
import { languagesOf, mergeLanguage, readLayers } from '../workflow/merge-layers.js';
import { filesOf, shown, stringsOf } from '../workflow/read-layer.js';
import { reference } from '../workflow/template.js';
import { checkInto, emptyReport, type CheckReport } from './report.js';

/** Without a database, the references that `update` wrote say which columns hold a string. */
function limitFinder(tables: readonly TableModel[]): (entry: Entry) => number | undefined {
  const limits = tables.flatMap(({ schema, table, translate }) =>
    translate.flatMap(({ column, context, maxLength }) => {
      const path = schema === 'public' ? [table] : [schema, table];
      const location = reference('database', ...path, column);
      return maxLength ? { location, context, maxLength } : [];
    }),
  );
  limits.sort((first, second) => first.maxLength - second.maxLength);
  return ({ context, locations }) =>
    limits.find((limit) => limit.context === context && locations?.includes(limit.location))
      ?.maxLength;
}

/** Checks the `.po` files of the config's catalogs, but for texts that a later layer overrides. */
export async function checkCatalogs(
  config: LoadedConfig,
  { languages }: { languages?: readonly string[] } = {},
): Promise<CheckReport> {
  const layers = await readLayers(config);
  const report = emptyReport();
  const limitOf = limitFinder(config.model.tables);
  const strings = new Map(layers.flatMap(stringsOf).map((entry) => [entryKey(entry), entry]));
  for (const lang of languages?.map(requireTag) ?? languagesOf(layers)) {
    const files = layers.flatMap((layer) => filesOf(layer, lang));
    if (files.length === 0) report.warnings.push(`${lang} has no .po file.`);
    // It refuses a broken Plural-Forms, as compile would.
    mergeLanguage(layers, lang);
    for (const [index, { path, entries, pluralForms }] of files.entries()) {
      const above = files.slice(index + 1).flatMap((file) => file.entries);
      const overridden = new Set(
        above.filter(({ forms, fuzzy, obsolete }) => forms[0] && !fuzzy && !obsolete).map(entryKey),
      );
      const where = { lang, file: shown(path) };
      for (const entry of entries.filter((each) => !overridden.has(entryKey(each)))) {
        const maxLength = limitOf(strings.get(entryKey(entry)) ?? entry);
        checkInto(report, entry, { pluralForms, maxLength }, where);
      }
    }
  }
  return report;
}

/** Checks files of any format that `import` reads. */
export async function checkFiles(
  paths: readonly string[],
  {
    sourceLanguage = 'en',
    tables = [],
    lang: named,
  }: { sourceLanguage?: string; tables?: readonly TableModel[]; lang?: string } = {},
): Promise<CheckReport> {
  const report = emptyReport();
  const limitOf = limitFinder(tables);
  // One by one, as the catalogs of two programs may well translate a string differently.
  for (const path of paths) {
    const { byLanguage, rules } = await readFiles([path], sourceLanguage, { lang: named });
    for (const [lang = '', { entries, fileNames }] of byLanguage) {
      const pluralForms = rules.byLanguage.get(lang)?.pluralForms;
      for (const [index, entry] of entries.entries()) {
        const where = { lang, file: fileNames[index] };
        checkInto(report, entry, { pluralForms, maxLength: limitOf(entry) }, where);
      }
    }
  }
  return report;
}
