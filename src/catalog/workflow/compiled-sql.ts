import { psqlScript, paragraphs, literal, textArray, sqlFile } from '../../../generator/index.js';
import { parsePluralForms } from '../../../generator/language/plurals/index.js';
import type { Catalog, Entry } from '../entry.js';
import { isDatabaseReference, originOf } from './template.js';

const listOrNull = (texts: string[] = []): string => (texts.length > 0 ? textArray(texts) : 'null');

/** Named fields, so that a later schema can still load a file that was compiled today. */
function records(columns: string, rows: string[][]): string {
  if (rows.length === 0) return `'[]'`;
  const values = rows.map((row) => `  (${row.join(', ')})`).join(',\n');
  return `pg_catalog.jsonb_agg(listed) from (values\n${values}\n) as listed (${columns})`;
}

function keyRow(entry: Entry): string[] {
  const { context, orig, plural, sourceComment, locations, flags } = entry;
  return [
    ...[originOf(entry), context, orig, plural, sourceComment].map(literal),
    listOrNull(locations?.filter((location) => !isDatabaseReference(location))),
    listOrNull(flags),
  ];
}

/** Parsed, as no trigger does that without the feature plurals. */
function ruleRow(lang: string | undefined, header: string): string[] {
  const { count, postfix } = parsePluralForms(header);
  return [literal(lang), literal(header), String(count), textArray(postfix)];
}

function translationRows({ lang, entries }: Catalog): string[][] {
  return entries.map(({ context, orig, forms, fuzzy = false }) => [
    ...[lang, context, orig, forms[0]].map(literal),
    listOrNull(forms.slice(1)),
    String(fuzzy),
  ]);
}

/** The same statements for psql and for drivers. */
export function compiledSql(keys: Entry[], catalogs: Catalog[]): { psql: string; driver: string } {
  const rules = catalogs.flatMap(({ lang, pluralForms }) =>
    pluralForms ? [ruleRow(lang, pluralForms)] : [],
  );
  const body = sqlFile('catalogs/compiled', {
    rules: records('lang, plural_forms, form_count, postfix', rules),
    keys: records('origin, context, orig, plural, comment, locations, flags', keys.map(keyRow)),
    translations: records(
      'lang, context, orig, trans, plurals, fuzzy',
      catalogs.flatMap(translationRows),
    ),
  });
  const counts = catalogs.map(({ lang, entries }) => `${lang} (${entries.length})`);
  const header = (howToRun: string): string =>
    sqlFile('catalogs/compiled-header', {
      howToRun,
      contents: counts.length > 0 ? `translations into ${counts.join(', ')}` : 'no translations',
    });
  return {
    psql: paragraphs([header('Run it with psql -f. It is one transaction.'), psqlScript(body)]),
    driver: `${paragraphs([header('For drivers and migration tools: it is one statement.'), body])}\n`,
  };
}
