create or replace function i18n_lib.select_plural_form(postfix text[], form_count integer, n bigint) returns integer
  language plpgsql immutable strict parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  -- gettext computes in unsigned 64-bit integers.
  modulus constant numeric := 18446744073709551616;
  stack numeric[] := array[]::numeric[];
  top integer := 0;
  token text collate "C";
  a numeric;
  b numeric;
begin
  -- A division by zero gives null, which spreads unless C would have skipped it.
  foreach token in array postfix loop
    if token = 'n' or ascii(token) between ascii('0') and ascii('9') then
      top := top + 1;
      stack[top] := case token when 'n' then abs(n::numeric) else token::numeric % modulus end;
    elsif token = '!' then
      stack[top] := (stack[top] = 0)::integer::numeric;
    elsif token = '?:' then
      top := top - 2;
      stack[top] := case sign(stack[top]) when 1 then stack[top + 1] when 0 then stack[top + 2] end;
    else
      b := stack[top];
      top := top - 1;
      a := stack[top];
      stack[top] := case token
        when '%' then a % nullif(b, 0)
        when '==' then (a = b)::integer
        when '!=' then (a <> b)::integer
        when '&&' then case sign(a) when 1 then sign(b) when 0 then 0 end
        when '||' then case sign(a) when 1 then 1 when 0 then sign(b) end
        when '<' then (a < b)::integer
        when '>' then (a > b)::integer
        when '<=' then (a <= b)::integer
        when '>=' then (a >= b)::integer
        when '+' then (a + b) % modulus
        when '-' then (a - b + modulus) % modulus
        when '*' then a * b % modulus
        when '/' then div(a, nullif(b, 0))
      end;
    end if;
  end loop;
  return case when stack[1] < form_count then stack[1]::integer else 0 end;
end
$$;

comment on function i18n_lib.select_plural_form(text[], integer, bigint) is
  'pg-gettext: The form for a number, from 0. It is 0 where the rule divides by zero or exceeds nplurals.';
