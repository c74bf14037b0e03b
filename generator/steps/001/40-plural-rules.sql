create table i18n.i18n_plural_rules (
  lang text primary key,
  plural_forms text not null,
  form_count integer not null,
  postfix text[] not null
);
