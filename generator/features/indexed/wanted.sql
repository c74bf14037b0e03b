create or replace function {{name}}_wanted(row_key text[], {{sourceParameters}})
  returns table (lang text, {{resultColumns}})
  language sql stable
begin atomic
  select served.lang collate "C",
    {{resolved}}
  from (values
    {{served}}
  ) as served (lang, text_set, chain)
  {{joins}};
end;

comment on function {{name}}_wanted(text[], {{sourceTypes}}) is
  'pg-gettext (config): What is to be stored for a row. The empty language has the source texts.';
