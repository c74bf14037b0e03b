comment on function i18n.entry_key(text, text) is
  'pg-gettext: A digest of a context and a source string, by which entries are unique.';
comment on function i18n.lookup_key(text) is
  'pg-gettext: A short text itself, or the digest of a long one.';
comment on function i18n.prefer_index(text) is
  'pg-gettext: Its argument, at a cost that steers the planner to an index on it.';

comment on table i18n.i18n_keys is 'pg-gettext: The source strings to translate.';
comment on column i18n.i18n_keys.context is 'Empty for no context.';
comment on column i18n.i18n_keys.plural is 'The plural of the source string, if it has one.';
comment on column i18n.i18n_keys.comment is 'A note from the developers to the translators.';
comment on column i18n.i18n_keys.locations is 'Where the string is used.';
comment on column i18n.i18n_keys.flags is 'gettext flags such as c-format.';
comment on table i18n.i18n_translations is
  'pg-gettext: One translation for each language, context and source string.';
comment on column i18n.i18n_translations.trans is 'The text, or its first plural form. Empty counts as none.';
comment on column i18n.i18n_translations.plurals is 'The plural forms after the first.';
comment on column i18n.i18n_translations.fuzzy is 'A draft, which readers do not get.';
comment on column i18n.i18n_translations.comment is 'The translator''s note.';
comment on table i18n.i18n_languages is
  'pg-gettext: Languages to report on, beside those of the config.';
comment on table i18n.i18n_curr_lang is 'pg-gettext: Each role''s stored language.';
comment on table i18n.resolved_texts is
  'pg-gettext: Derived. The best translation of each string in each text set, which is a fallback chain less its languages without translations.';
comment on table i18n.language_routes is
  'pg-gettext: Derived. The text set of a language, and of its children that have no row here.';
comment on table i18n.role_routes is
  'pg-gettext: Derived. i18n_curr_lang with each text set at hand; where that is null, it is looked up.';
comment on table i18n.catalog_lock is
  'pg-gettext: The row on which writers of translations take turns.';
