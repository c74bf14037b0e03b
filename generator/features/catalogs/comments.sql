comment on table i18n.i18n_shipped_translations is
  'pg-gettext: The translations as last shipped. A row of i18n_translations that differs, or is gone, was edited.';
comment on column i18n.i18n_shipped_translations.entry is 'i18n.entry_key(context, orig).';
comment on table i18n.i18n_shipped_keys is 'pg-gettext: The keys as last shipped.';
comment on column i18n.i18n_shipped_keys.entry is 'i18n.entry_key(context, orig).';
comment on column i18n.i18n_shipped_keys.owned is
  'The key is here only because a source file marks it, and goes when the mark does.';
comment on table i18n.i18n_shipped_plural_rules is 'pg-gettext: The plural rules as last shipped.';
