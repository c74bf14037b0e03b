comment on function i18n.schema_version() is 'pg-gettext: The format of the stored data.';
comment on function i18n.entry_key(text, text) is
  'pg-gettext: A digest of a context and a source string, by which entries are unique.';
comment on function i18n.lookup_key(text) is 'pg-gettext: A short text itself, or the start and digest of a long one.';

comment on table i18n.i18n_keys is 'pg-gettext: The source strings to translate.';
comment on table i18n.i18n_translations is 'pg-gettext: One translation for each language, context and source string.';
comment on column i18n.i18n_translations.trans is 'The text, or its first plural form. Empty counts as none.';
comment on column i18n.i18n_translations.plurals is 'The plural forms after the first.';
comment on column i18n.i18n_translations.fuzzy is 'A draft, which readers do not get.';
comment on column i18n.i18n_translations.comment is 'The translator''s note.';
comment on table i18n.i18n_languages is 'pg-gettext: Languages to report on, beside those of the config.';
comment on table i18n.i18n_curr_lang is 'pg-gettext: Each role''s stored language.';
comment on table i18n.i18n_plural_rules is 'pg-gettext: Plural-Forms headers. Write lang and plural_forms.';
comment on table i18n.i18n_row_translations is 'pg-gettext: The translations of single rows. Use upd_row_tx().';
comment on table i18n.i18n_shipped_translations is 'pg-gettext: The translations as a compiled catalog last loaded them.';
comment on table i18n.i18n_shipped_keys is 'pg-gettext: The keys as a compiled catalog last loaded them.';
comment on table i18n.i18n_shipped_plural_rules is 'pg-gettext: The rules as a compiled catalog last loaded them.';
comment on table i18n.resolved_texts is 'pg-gettext: Derived. The best translation of each string in each text set.';
comment on table i18n.language_routes is 'pg-gettext: Derived. The text set of a language and its children.';
comment on table i18n_internal.string_locks is 'pg-gettext: A row for each source string, on which its writers take turns.';
comment on table i18n_internal.claims is 'pg-gettext: What recent transactions have claimed. See claim().';
