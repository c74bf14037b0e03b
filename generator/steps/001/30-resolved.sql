-- The tables below hold nothing of their own: triggers derive them from the ones above.
create table i18n.resolved_texts (
  text_set text collate "C" not null,
  context_key text collate "C" not null,
  orig_key text collate "C" not null,
  lang text not null,
  trans text not null,
  primary key (text_set, context_key, orig_key)
);
-- The planner then expects the largest set. If it expected a tiny one, it would read all of the
-- set for each row of a view.
alter table i18n.resolved_texts
  alter text_set set (n_distinct = 1),
  alter context_key set (n_distinct = 1),
  alter orig_key set (n_distinct = -1);

create table i18n.language_routes (
  lang text collate "C" primary key,
  text_set text collate "C" not null,
  unique (lang, text_set)
);
create index language_routes_lookup on i18n.language_routes (i18n.prefer_index(lang));

-- The foreign key keeps a concurrent change of the routes from leaving a stale copy here.
create table i18n.role_routes (
  db_user text collate "C" primary key,
  lang text not null,
  route text collate "C",
  text_set text collate "C",
  foreign key (route, text_set) references i18n.language_routes (lang, text_set) on delete set null
);
create index role_routes_lookup on i18n.role_routes (i18n.prefer_index(db_user));

create table i18n.catalog_lock (
  only_row boolean primary key default true check (only_row),
  writer xid8 not null,
  written_at timestamptz not null
);
