create table i18n.i18n_shipped_translations (
  lang text,
  entry bytea,
  trans text not null,
  plurals text[],
  fuzzy boolean not null,
  primary key (lang, entry)
);

create table i18n.i18n_shipped_keys (
  entry bytea primary key,
  owned boolean not null,
  plural text,
  comment text,
  locations text[],
  flags text[]
);

create table i18n.i18n_shipped_plural_rules (
  lang text primary key,
  plural_forms text not null
);
