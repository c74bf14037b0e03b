-- They let the editor find the few fuzzy entries, or one context's keys, in a large catalog.
create index i18n_translations_fuzzy on i18n.i18n_translations (lang) where fuzzy;
create index i18n_keys_context on i18n.i18n_keys (i18n.lookup_key(context), id) where context <> '';
