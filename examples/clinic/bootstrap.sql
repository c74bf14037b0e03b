-- Sets up the clinic in a database that you own. It can be run again at any time:
--   make sql && psql -d clinic -f examples/clinic/bootstrap.sql
\set ON_ERROR_STOP on

\ir schema.sql
\ir ../../sql-out/install.sql
\ir ../../sql-out/translations.sql
