// The script of the short loop: one call for each string, with a blank to fill in.
import { psqlScript, commentText, literal, textArray } from '../../../generator/index.js';
import { isRowText, type Catalog, type Entry } from '../entry.js';

function notes({ sourceComment, comment, locations, fuzzy, forms, previous }: Entry): string[] {
  return [
    sourceComment,
    comment,
    locations?.join(' '),
    previous && `The source was: ${previous.orig}`,
    fuzzy && `To check: ${forms.join(' | ')}`,
  ]
    .flatMap((note) => (note ? note.split(/\r?\n/) : []))
    .map((line) => `-- ${commentText(line)}`);
}

/** upd_tx stores one form, so a plural's forms go to the table. */
function pluralStatements(lang: string, { orig, context, plural }: Entry, forms: string[]): string {
  return `select i18n.register_key(${[orig, context, plural].map(literal).join(', ')});
with filled (forms) as (values (${textArray(forms)}))
insert into i18n.i18n_translations (lang, orig, context, trans, plurals)
  select ${[lang, orig, context].map(literal).join(', ')}, forms[1], nullif(forms[2:], '{}') from filled where forms[1] <> ''
  on conflict (lang, i18n.entry_key(context, orig))
  do update set trans = excluded.trans, plurals = excluded.plurals, fuzzy = false;`;
}

function statement(lang: string, entry: Entry): string {
  const { context, orig, plural } = entry;
  // Running a fuzzy text would approve it, so it stands only in the notes.
  const forms = entry.forms.map((form) => (entry.fuzzy ? '' : form));
  const trans = forms[0] ?? '';
  if (plural !== undefined) return pluralStatements(lang, entry, forms);
  const [name, args] = isRowText(entry)
    ? ['upd_row_tx', [context, lang, trans, orig]]
    : ['upd_tx', [lang, orig, trans, ...(context ? [context] : [])]];
  return `select i18n.${name}(${args.map(literal).join(', ')});`;
}

export function writeSqlScript({ lang, pluralForms, entries }: Catalog & { lang: string }): string {
  const hasPlurals = entries.some(({ plural }) => plural !== undefined);
  const header = [
    `Translations into ${lang}. Fill in the blanks that you can, save as UTF-8, and run with psql -f.`,
    'A blank stores nothing. Within a text, write an apostrophe twice.',
    ...(hasPlurals ? [`A plural takes a text for each form of: ${pluralForms}`] : []),
  ].map((line) => `-- ${commentText(line)}\n`);
  const blocks = entries.map((entry) => {
    const block = [...notes(entry), statement(lang, entry)].join('\n');
    return block.includes('\n') ? `\n${block}\n` : block;
  });
  const body = blocks
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
  return `${header.join('')}\n${psqlScript(body || '-- There is nothing to translate.')}`;
}
