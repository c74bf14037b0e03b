create unlogged table i18n_internal.string_locks (
  string bigint primary key,
  writer xid8 not null
) with (fillfactor = 70);

create unlogged table i18n_internal.claims (
  subject int8range not null,
  sharers int8multirange not null,
  holders int8multirange not null,
  exclude using gist (subject with &&, sharers with &&, holders with &&)
);
