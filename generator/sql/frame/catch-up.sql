call i18n.drop_own_objects(
  including_core => false,
  kept_relations => {{relations}},
  kept_routines => {{routines}});

call i18n.rebuild();

do $$ begin perform i18n.collect(); end $$;
