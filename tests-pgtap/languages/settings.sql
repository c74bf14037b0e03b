-- The config, as the database tells it.
begin;
select plan(10);

select is(i18n.features(), '{}', 'features() is empty on the lean install');
select hasnt_function('i18n', 'ngettext', 'which has no function of a feature');
select is(i18n.source_language(), 'en', 'source_language()');
select is(i18n.default_language(), null, 'default_language()');
select is(i18n.configured_languages(), '{de,pl}', 'configured_languages()');
select is(i18n.configured_fallbacks(), '{"gsw": ["de"]}', 'configured_fallbacks()');
select is(i18n.schema_version(), 2, 'schema_version()');
select is(i18n.install_record() ->> 'server', current_setting('server_version_num'), 'install_record() has what doctor compares with');

insert into i18n.i18n_languages values ('sv'), ('en');
select i18n.force_curr_lang('fi');
select bag_eq('select i18n.reported_languages()', array['de', 'pl', 'sv', 'fi'],
  'reported are the configured, added and stored languages, but not the source');
select is(i18n.current_language(), 'fi', 'current_language() is the chosen one');

select * from finish();
rollback;
