(
  select count(*) = 3 from pg_class
  where relnamespace = to_regnamespace('i18n') and relkind = 'r' and relname in ('keys', 'translations', 'curr_lang')
)
