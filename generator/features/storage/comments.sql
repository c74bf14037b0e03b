comment on function i18n.schema_version() is 'pg-gettext: The format of the stored data.';
comment on function i18n.entry_key(text, text) is
  'pg-gettext: A digest of a context and a source string, by which entries are unique.';
comment on function i18n.lookup_key(text) is 'pg-gettext: A short text itself, or the start and digest of a long one.';

call i18n_install.comment_on('i18n.i18n_keys', 'pg-gettext: The source strings to translate.');
call i18n_install.comment_on('i18n.i18n_translations', 'pg-gettext: One translation for each language, context and source string.');
call i18n_install.comment_on('i18n.i18n_translations', column_name => 'trans',
  note => 'The text, or its first plural form. Empty counts as none.');
call i18n_install.comment_on('i18n.i18n_translations', column_name => 'plurals', note => 'The plural forms after the first.');
call i18n_install.comment_on('i18n.i18n_translations', column_name => 'fuzzy', note => 'A draft, which readers do not get.');
call i18n_install.comment_on('i18n.i18n_translations', column_name => 'comment', note => 'The translator''s note.');
call i18n_install.comment_on('i18n.i18n_languages', 'pg-gettext: Languages to report on, beside those of the config.');
call i18n_install.comment_on('i18n.i18n_curr_lang', 'pg-gettext: Each role''s stored language.');
call i18n_install.comment_on('i18n.i18n_plural_rules', 'pg-gettext: Plural-Forms headers. Write lang and plural_forms.');
call i18n_install.comment_on('i18n.i18n_row_translations', 'pg-gettext: The translations of single rows. Use upd_row_tx().');
call i18n_install.comment_on('i18n.i18n_shipped_translations', 'pg-gettext: The translations as a compiled catalog last loaded them.');
call i18n_install.comment_on('i18n.i18n_shipped_keys', 'pg-gettext: The keys as a compiled catalog last loaded them.');
call i18n_install.comment_on('i18n.i18n_shipped_plural_rules', 'pg-gettext: The rules as a compiled catalog last loaded them.');
call i18n_install.comment_on('i18n.resolved_texts', 'pg-gettext: Derived. The best translation of each string in each text set.');
call i18n_install.comment_on('i18n.language_routes', 'pg-gettext: Derived. The text set of a language and its children.');
call i18n_install.comment_on('i18n_internal.string_locks',
  'pg-gettext: A row for each source string, on which its writers take turns.');
call i18n_install.comment_on('i18n_internal.claims', 'pg-gettext: What recent transactions have claimed. See claim().');
