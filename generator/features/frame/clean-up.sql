call i18n.drop_own_objects(
  including_core => false,
  kept_relations => {{relations}},
  kept_routines => {{routines}});
