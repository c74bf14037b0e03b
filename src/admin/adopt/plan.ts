// Matches the old layouts with the config.
import type { Model, TableModel } from '../../../generator/index.js';
import { lineage } from '../../../generator/language/tags.js';
import { shownName } from '../init/names.js';
import { sourceAdvice, sourceColumns } from './layouts/find-layouts.js';
import type { OldLayout, Place } from './layouts/layout.js';

/** One old layout, and the declared column that gets its texts. */
export interface Move {
  layout: OldLayout;
  table: TableModel;
  column: TableModel['translate'][number];
  /** With the languages as the config spells them. */
  places: Place[];
  /** Whether its texts must stay out of the catalog, which all readers see. */
  isPrivate: boolean;
}

export interface Plan {
  moves: Move[];
  /** What is not copied, and why. */
  notes: string[];
}

export const declarationOf = (
  { tables }: Model,
  found: { schema: string; table: string },
): TableModel[] =>
  tables.filter(({ schema, table }) => schema === found.schema && table === found.table);

/** `de_DE` goes to a configured `de`, unless another of the old languages could too. */
function configuredLanguage({ lang }: Place, all: Place[], model: Model): string | undefined {
  const configured = [model.sourceLanguage, ...model.languages];
  if (configured.includes(lang)) return lang;
  const rivals = all.filter((other) => other.lang !== lang).flatMap((other) => lineage(other.lang));
  const parent = lineage(lang).find((tag) => configured.includes(tag) && !rivals.includes(tag));
  return parent ?? (model.languages.length === 0 ? lang : undefined);
}

function planLayout(layout: OldLayout, model: Model): Plan {
  const sources = sourceColumns(layout, model.sourceLanguage);
  if (sources.length === 0)
    return { moves: [], notes: [sourceAdvice(layout, model.sourceLanguage)] };

  const skipped = `${shownName(layout.table)}: skipped ${layout.holder}`;
  const [declared] = sources.flatMap((source) =>
    declarationOf(model, layout.table).flatMap((table) =>
      table.translate
        .filter(({ column }) => column === source)
        .map((column) => ({ table, column })),
    ),
  );
  if (!declared)
    return { moves: [], notes: [`${skipped}: the config does not translate ${sources[0]}.`] };

  const { table, column } = declared;
  const isPrivate = !(
    table.collect ?? !(layout.table.rowSecurity || layout.sideTable?.rowSecurity)
  );
  if (isPrivate && !column.perRow) {
    const advice = 'Set perRow, or "collect": true if all readers may see them.';
    return {
      moves: [],
      notes: [`${skipped}: the table's texts are kept out of the catalog. ${advice}`],
    };
  }

  const [places, notes]: [Place[], string[]] = [[], []];
  for (const place of layout.places.filter((place) => place.column !== column.column)) {
    const lang = configuredLanguage(place, layout.places, model);
    if (lang) places.push({ ...place, lang });
    else notes.push(`${skipped} in ${place.lang}: add that to "languages".`);
  }
  return { moves: places.length > 0 ? [{ layout, table, column, places, isPrivate }] : [], notes };
}

export function planMoves(layouts: OldLayout[], model: Model): Plan {
  const plans = layouts
    .filter(({ places }) => places.length > 0)
    .map((layout) => planLayout(layout, model));
  const ignored = layouts.flatMap(({ table, ignored }) =>
    ignored.map((what) => `${shownName(table)}: skipped ${what}.`),
  );
  return {
    moves: plans.flatMap(({ moves }) => moves),
    notes: [...ignored, ...plans.flatMap(({ notes }) => notes)],
  };
}
