create table i18n.i18n_row_translations (
  row_ref text collate "C" not null,
  lang text not null,
  orig text not null,
  trans text not null,
  fuzzy boolean not null default false,
  primary key (row_ref, lang)
);
create index i18n_row_translations_lang on i18n.i18n_row_translations (lang);
