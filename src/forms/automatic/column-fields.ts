import { N_ } from '../../client/translator.js';
import {
  booleanField,
  choiceField,
  dateField,
  dateTimeField,
  decimalField,
  stringField,
  type Choice,
  type Field,
  type FieldOptions,
} from '../fields.js';
import { htmlLanguage } from '../html-language.js';
import { message, verbatim } from '../text.js';
import { suggestInput, textArea, textInput } from '../widgets/inputs.js';
import { columnLabel, type Column } from './describe-table.js';
import { referencedRows } from './references.js';
import type { Row } from './rows.js';
import { rowsOf, type Queryable } from './sql.js';

/** A foreign key with more rows to choose from gets a text input with suggestions. */
const MOST_CHOICES = 200;
const TYPMOD_HEADER = 4;
const YES_OR_NO: Choice[] = [
  { value: 'true', label: N_('Yes') },
  { value: 'false', label: N_('No') },
];

export interface ColumnSetting {
  db: Queryable;
  lang: string;
  /** Undefined for a new row. */
  row: Row | undefined;
  disabled: boolean;
  suggestionsUrl: string | undefined;
}

type Options = FieldOptions<string>;

async function referenceField(
  target: NonNullable<Column['references']>,
  options: Options,
  value: string | null,
  { db, lang, suggestionsUrl }: ColumnSetting,
): Promise<Field> {
  const rows = await referencedRows(db, target, { lang, limit: MOST_CHOICES + 1 });
  if (rows.length > MOST_CHOICES) {
    const [present] = value ? await referencedRows(db, target, { lang, limit: 1, value }) : [];
    return stringField({
      ...options,
      help: present ? verbatim(present.label) : options.help,
      widget: suggestionsUrl ? suggestInput(suggestionsUrl) : textInput(),
    });
  }
  // A policy may hide the row that it points to now.
  if (value !== null && rows.every((row) => row.value !== value))
    rows.push({ value, label: value });
  const collator = new Intl.Collator(htmlLanguage(lang).lang, { numeric: true });
  const choices = rows
    .sort((a, b) => collator.compare(a.label, b.label))
    .map((row) => ({ value: row.value, label: verbatim(row.label) }));
  return choiceField({ ...options, choices });
}

function flagField({ notNull, fallback }: Column, options: Options, { row }: ColumnSetting): Field {
  const initial = row ? options.initial : (fallback ?? 'false');
  if (notNull && (initial === 'true' || initial === 'false')) {
    const { label, attributes } = options;
    return booleanField({ label, attributes, initial: initial === 'true' });
  }
  return choiceField({ ...options, choices: YES_OR_NO });
}

async function typedField(
  column: Column,
  options: Options,
  setting: ColumnSetting,
): Promise<Field> {
  const limit = column.typmod < 0 ? undefined : column.typmod - TYPMOD_HEADER;
  switch (column.type) {
    case 'bool':
      return flagField(column, options, setting);
    case 'int2':
    case 'int4':
    case 'int8':
      return decimalField({ ...options, scale: 0 });
    case 'numeric':
      // The low 11 bits hold the scale, with a sign.
      return decimalField({ ...options, scale: limit && Math.max(0, (limit << 21) >> 21) });
    case 'float4':
    case 'float8':
      return decimalField(options);
    case 'date':
      return dateField(options);
    case 'timestamp':
      return dateTimeField(options);
    case 'timestamptz': {
      const [zone] = await rowsOf<{ TimeZone: string }>(setting.db, 'show timezone');
      const help = message(N_('In the time zone {zone}.'), { zone: zone?.TimeZone ?? '' });
      return dateTimeField({ ...options, help });
    }
    case 'varchar':
    case 'bpchar':
      return stringField({ ...options, maxLength: limit });
    default: {
      const long = column.isText || ['json', 'jsonb', 'xml'].includes(column.type);
      return stringField({ ...options, widget: long ? textArea({ rows: 1 }) : textInput() });
    }
  }
}

/** The field for a column. PostgreSQL itself checks the text of a type that has no field. */
export async function columnField(column: Column, setting: ColumnSetting): Promise<Field> {
  const { row, disabled } = setting;
  const { name, notNull, fallback, enumValues, references, declared } = column;
  const initial = row?.get(name) ?? null;
  const mayBeEmpty = row
    ? column.isText && (initial === '' || fallback !== null)
    : fallback !== null;
  const options: Options = {
    label: columnLabel(column),
    help: !row && fallback !== null ? N_('Leave it empty for the default.') : undefined,
    required: notNull && !mayBeEmpty && !disabled,
    initial,
    attributes: { disabled },
  };
  if (references) return referenceField(references, options, initial, setting);
  if (!enumValues) return typedField(column, options, setting);
  const choices = enumValues.map(({ value, label }): Choice => ({
    value,
    label: (t) => label ?? t.pgettext(declared?.context ?? '', value),
  }));
  return choiceField({ ...options, choices });
}
