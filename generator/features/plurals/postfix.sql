create or replace function i18n_lib.plural_postfix(expression text, out postfix text[], out problem text)
  language plpgsql immutable strict parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  precedence constant jsonb := '{"?:": 1, "||": 2, "&&": 3, "==": 4, "!=": 4,
    "<": 5, ">": 5, "<=": 5, ">=": 5, "+": 6, "-": 6, "*": 7, "/": 7, "%": 7, "!": 8}'::jsonb;
  -- The whole stands in parentheses of its own, so that its end releases every operator.
  tokens constant text[] collate "C" := array(
    select parts[1]
    from regexp_matches(expression collate "C", E'[0-9]+|[=!<>]=|&&|[|][|]|[^ \t\r]', 'g') as parts
  ) || 'end'::text;
  waiting text[] collate "C" := array['start'];
  wants_operand boolean := true;
  token text collate "C";
  opener text collate "C";
  level integer;
begin
  foreach token in array tokens loop
    if wants_operand then
      exit when token !~ '^([0-9]+|[n!(])$';
      wants_operand := token in ('!', '(');
      if wants_operand then
        waiting := token || waiting;
      else
        postfix := postfix || token;
      end if;
      continue;
    end if;

    opener := case token when ')' then '(' when ':' then '?' when 'end' then 'start' end;
    -- The conditional groups from the right, so it leaves an earlier one waiting.
    level := case when opener is not null then 1 when token = '?' then 2 else (precedence ->> token)::integer end;
    exit when level is null or token = '!';
    while (precedence ->> waiting[1])::integer >= level loop
      postfix := postfix || waiting[1];
      waiting := waiting[2:];
    end loop;

    exit when opener <> waiting[1];
    if token = 'end' then
      return;
    end if;
    wants_operand := token <> ')';
    waiting := case token when ')' then waiting[2:] when ':' then '?:'::text || waiting[2:] else token || waiting end;
  end loop;
  problem := case token
    when 'end' then 'its expression is incomplete'
    else format('its expression has an unexpected "%s"', token)
  end;
end
$$;

comment on function i18n_lib.plural_postfix(text) is
  'pg-gettext: The tokens of a plural expression with each operator after its operands, or what is wrong with it.';
