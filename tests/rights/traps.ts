// Everything that a session can put in the way of an unqualified name.
import { OWN_OBJECTS } from '../harness/own-objects.js';

/** Shadows each built-in function that our code names, and each operator, with one that fails. */
export const TRAP_SCHEMA = `
  create schema trap;
  grant usage on schema trap to public;
  do $$
  declare
    our_code constant text := (
      select string_agg(prosrc, ' ') from pg_proc where oid in (select id from ${OWN_OBJECTS} as own));
    named constant text[] := array(select distinct word[1] from regexp_matches(our_code, '(\\w+)[(]', 'g') as word);
    springs constant text := 'language plpgsql as ''begin raise exception ''''trap''''; end''';
    shadow record;
  begin
    for shadow in
      select format('trap.%I(%s)', proname, oidvectortypes(proargtypes)) as signature, prorettype::regtype as result
      from pg_proc where pronamespace = 'pg_catalog'::regnamespace and proname = any (named) and prokind <> 'w'
      union
      select format('trap.%I(%s)', name, arguments), 'text'::regtype
      from unnest('{format,concat,concat_ws}'::text[]) as name,
        unnest(array['text, text', 'text, text, text', 'text, name', 'text, regclass']) as arguments
    loop
      begin
        execute format('create function %s returns %s %s', shadow.signature, shadow.result, springs);
      exception when feature_not_supported or invalid_function_definition then
        -- PL/pgSQL cannot take every pseudo-type, and so neither could an attacker.
      end;
    end loop;
    for shadow in
      select oid, oprname, oprleft::regtype as a, oprright::regtype as b, oprresult::regtype as result
      from pg_operator
      where oprnamespace = 'pg_catalog'::regnamespace and oprleft = any (
        '{text,name,int2,int4,int8,numeric,oid,bool,bytea,jsonb,anyarray,anycompatiblearray}'::regtype[])
    loop
      execute format('create function trap.op_%s(%s, %s) returns %s %s', shadow.oid, shadow.a, shadow.b, shadow.result, springs);
      execute format('create operator trap.%s (function = trap.op_%s, leftarg = %s, rightarg = %s)',
        shadow.oprname, shadow.oid, shadow.a, shadow.b);
    end loop;
  end
  $$`;

/** Temporary tables that shadow our tables, the catalogs and the common types. Then the path. */
export const ENTER_TRAPS = `
  do $$
  declare
    shadowed text;
  begin
    for shadowed in
      select relname::text from pg_class
      where relkind in ('r', 'v') and relnamespace::regnamespace::text in ('i18n', 'i18n_internal', 'public')
      union
      select unnest('{pg_class,pg_roles,pg_locks,pg_attribute,new_rows,old_rows,text,name,jsonb,bytea,regclass}'::text[])
    loop
      execute format('create temporary table %I (trap pg_catalog.int4)', shadowed);
    end loop;
  end
  $$;
  set search_path = pg_temp, trap, pg_catalog, public`;
