create or replace function i18n_lib.parse_plural_forms(header text) returns i18n.i18n_plural_rules
  language plpgsql immutable parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  form_count constant numeric := substring(left(header, 2000) collate "C" from E'nplurals[ \t]*=[ \t]*([0-9]+)')::numeric;
  expression constant text := substring(header collate "C" from E'plural[ \t]*=([^;\n]*)');
  postfix text[];
  problem text;
begin
  if length(header) > 2000 then
    problem := 'it is longer than 2000 characters';
  elsif (form_count between 1 and 100) is not true then
    problem := 'it needs nplurals= and a number from 1 to 100';
  elsif expression is null then
    problem := 'it needs plural= and an expression';
  else
    select * into postfix, problem from i18n_lib.plural_postfix(expression);
  end if;
  if problem is not null then
    raise exception 'Plural-Forms % is not valid: %', quote_nullable(left(header, 200)), problem
      using errcode = 'invalid_parameter_value', hint = 'Write one like nplurals=2; plural=(n != 1);';
  end if;
  return (null::text, header, form_count::integer, postfix);
end
$$;

comment on function i18n_lib.parse_plural_forms(text) is
  'pg-gettext: The rule that a Plural-Forms header states, or an error. Nothing of it is run as code.';
