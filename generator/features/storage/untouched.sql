-- From here on, each part comments on all that it wants. What keeps its old comment is dropped at the end.
create unlogged table i18n_install.earlier as select id, noted_at from i18n_install.own_objects;

create view i18n_install.untouched as
  select * from i18n_install.own_objects join i18n_install.earlier using (id, noted_at)
  where kind <> 'schema' and (kind <> 'table' or from_config);
