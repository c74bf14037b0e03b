-- Removes pg-gettext. Generated: change the config, not this file.
--
-- It drops the objects whose comment starts with "pg-gettext", and stops if one of yours depends
-- on them. While translations are stored, it refuses to run unless you say:
--
--   psql -v destroy_translations=on -f uninstall.sql

\if :{?destroy_translations}
  set i18n.destroy_translations = :'destroy_translations';
\endif
