-- The extension pg_gettext {{package}}: schema i18n. Generated: change the config, not this file.
-- Run install.sql afterwards for the views.

\echo Use "create extension pg_gettext" or "alter extension pg_gettext update" to load this file. \quit
