// A column per language: name_de and name_fr, beside name or name_en.
import { isLabel } from '../../init/names.js';
import type { SurveyedTable } from '../../init/survey.js';
import { splitName, type SplitName } from './language-words.js';
import { asText, columnNamed, valuesOf, type OldLayout } from './layout.js';

type Reading = SplitName & { column: string };

/** Even beside `name`, these are no translations. */
const NEVER_ALONE = /^(id|sm|lg|as|or|is|my)$|^[a-z]{3}/;

function readingsOf(table: SurveyedTable): Reading[] {
  const all = table.textColumns.flatMap((column) =>
    splitName(column).map((split) => ({ ...split, column })),
  );
  const hasCompany = ({ stem, column }: Reading): boolean =>
    columnNamed(table, stem) !== undefined ||
    all.some((other) => other.stem === stem && other.column !== column);
  const plausible = all.filter(hasCompany);
  const clear = plausible.filter(({ isClear }) => isClear);
  const believed = plausible.filter(
    ({ stem, lang }) =>
      clear.some((other) => other.stem === stem) || (isLabel(stem) && !NEVER_ALONE.test(lang)),
  );
  return table.textColumns.flatMap((name) => believed.find(({ column }) => column === name) ?? []);
}

export function columnLayouts(table: SurveyedTable): OldLayout[] {
  const readings = readingsOf(table);
  return [...new Set(readings.map(({ stem }) => stem))]
    .map((stem): OldLayout => {
      const places = readings
        .filter((reading) => reading.stem === stem)
        .map(({ lang, column }) => ({ lang, label: column, column }));
      return {
        table,
        stem,
        source: columnNamed(table, stem),
        holder: places.map(({ label }) => label).join(', '),
        places,
        ignored: [],
        texts: (wanted) => valuesOf(wanted, ({ label }) => asText('source', label)),
      };
    })
    .filter(({ source, places }) => source !== undefined || places.length > 1);
}
