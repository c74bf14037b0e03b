-- Feature plurals: gettext's plural forms.
--
-- Creates  ngettext(), npgettext(), plural_forms() and their helpers, and triggers on i18n_plural_rules.
-- Trusts   nothing. A rule is parsed and interpreted, and never run as code.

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

call i18n_install.comment_on('i18n.i18n_plural_rules', column_name => 'form_count', note => 'Derived. The header''s nplurals.');
call i18n_install.comment_on('i18n.i18n_plural_rules', column_name => 'postfix', note => 'Derived. The header''s expression, parsed.');

create or replace function i18n_internal.before_plural_rule_change() returns trigger
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
declare
  parsed i18n.i18n_plural_rules := i18n_lib.parse_plural_forms(new.plural_forms);
begin
  parsed.lang := i18n.require_tag(new.lang);
  return parsed;
end
$$;

comment on function i18n_internal.before_plural_rule_change() is
  'pg-gettext: Parses a header when it is written, so that no reader meets a bad one.';

create or replace function i18n_internal.after_plural_rule_change() returns trigger
  language plpgsql set search_path = pg_catalog, pg_temp
as $$
begin
  notify i18n_catalog;
  return null;
end
$$;

comment on function i18n_internal.after_plural_rule_change() is 'pg-gettext: Notifies channel i18n_catalog.';

call i18n_install.install_trigger('i18n.i18n_plural_rules', 'parse', 'before insert or update',
  'for each row execute function i18n_internal.before_plural_rule_change()', enabled => 'always');
call i18n_install.install_trigger('i18n.i18n_plural_rules', 'announce', 'after insert or update or delete',
  'for each row execute function i18n_internal.after_plural_rule_change()', enabled => 'always');
call i18n_install.install_trigger('i18n.i18n_plural_rules', 'announce_truncated', 'after truncate',
  'execute function i18n_internal.after_plural_rule_change()', enabled => 'always');

create or replace function i18n_lib.built_in_plural_rule(tag text) returns i18n.i18n_plural_rules
  language plpgsql immutable strict parallel safe set search_path = pg_catalog, pg_temp
as $$
begin
  -- The headers are constants, so a session parses each at most once.
  case coalesce(split_part(i18n_lib.language_table('aliases') ->> tag, '_', 1), tag) collate "C"
    when 'af', 'ast', 'az', 'bg', 'bn', 'ca', 'da', 'de', 'el', 'en', 'eo', 'es', 'et', 'eu',
         'fi', 'fo', 'fur', 'fy', 'gl', 'gsw', 'gu', 'he', 'hi', 'hu', 'ia', 'it', 'ka', 'kn',
         'ku', 'lb', 'ml', 'mn', 'mr', 'nb', 'nds', 'ne', 'nl', 'nn', 'no', 'or', 'pa', 'ps',
         'pt', 'rm', 'si', 'so', 'sq', 'sv', 'sw', 'ta', 'te', 'tk', 'tr', 'ur', 'xh', 'zu',
         'an', 'asa', 'bal', 'bem', 'bez', 'brx', 'ce', 'cgg', 'chr', 'ckb', 'dv', 'ee', 'ha',
         'haw', 'ie', 'io', 'jgo', 'jmc', 'kaj', 'kcg', 'kk', 'kkj', 'kl', 'ks', 'ksb', 'ky',
         'lg', 'lij', 'lld', 'mas', 'mgo', 'nah', 'nd', 'nnh', 'nr', 'ny', 'nyn', 'om', 'os',
         'pap', 'rof', 'rwk', 'saq', 'sc', 'scn', 'sd', 'sdh', 'seh', 'sn', 'ss', 'ssy', 'st',
         'syr', 'teo', 'tig', 'tn', 'ts', 'ug', 'uz', 've', 'vec', 'vo', 'vun', 'wae', 'xog',
         'yi' then
      return i18n_lib.parse_plural_forms('nplurals=2; plural=(n != 1);');
    when 'bo', 'id', 'ja', 'jv', 'km', 'ko', 'lo', 'ms', 'my', 'th', 'vi', 'yue', 'zh', 'bm',
         'dz', 'hnj', 'ig', 'ii', 'jbo', 'kde', 'kea', 'lkt', 'nqo', 'osa', 'sah', 'ses',
         'sg', 'su', 'to', 'tpi', 'wo', 'yo' then
      return i18n_lib.parse_plural_forms('nplurals=1; plural=0;');
    when 'am', 'br', 'fa', 'fil', 'fr', 'hy', 'kab', 'ln', 'mg', 'oc', 'pt_BR', 'ti', 'tl',
         'wa', 'ak', 'as', 'bho', 'csw', 'doi', 'ff', 'guw', 'kok', 'nso', 'pcm' then
      return i18n_lib.parse_plural_forms('nplurals=2; plural=(n > 1);');
    when 'is', 'mk' then
      return i18n_lib.parse_plural_forms('nplurals=2; plural=(n%10!=1 || n%100==11);');
    when 'be', 'bs', 'hr', 'ru', 'sr', 'uk' then
      return i18n_lib.parse_plural_forms('nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);');
    when 'csb', 'pl' then
      return i18n_lib.parse_plural_forms('nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);');
    when 'cs', 'sk' then
      return i18n_lib.parse_plural_forms('nplurals=3; plural=(n==1) ? 0 : (n>=2 && n<=4) ? 1 : 2;');
    when 'lv' then
      return i18n_lib.parse_plural_forms('nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n != 0 ? 1 : 2);');
    when 'lt' then
      return i18n_lib.parse_plural_forms('nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && (n%100<10 || n%100>=20) ? 1 : 2);');
    when 'ro' then
      return i18n_lib.parse_plural_forms('nplurals=3; plural=n==1 ? 0 : (n==0 || (n%100 > 0 && n%100 < 20)) ? 1 : 2;');
    when 'ga', 'iu', 'naq', 'sat', 'se', 'sma', 'smi', 'smj', 'smn', 'sms' then
      return i18n_lib.parse_plural_forms('nplurals=3; plural=n==1 ? 0 : n==2 ? 1 : 2;');
    when 'sl', 'dsb', 'hsb' then
      return i18n_lib.parse_plural_forms('nplurals=4; plural=(n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3);');
    when 'gd' then
      return i18n_lib.parse_plural_forms('nplurals=4; plural=(n==1 || n==11) ? 0 : (n==2 || n==12) ? 1 : (n>2 && n<20) ? 2 : 3;');
    when 'mt' then
      return i18n_lib.parse_plural_forms('nplurals=4; plural=n==1 ? 0 : n==0 || (n%100>1 && n%100<11) ? 1 : n%100>10 && n%100<20 ? 2 : 3;');
    when 'cy' then
      return i18n_lib.parse_plural_forms('nplurals=6; plural=n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n==3 ? 3 : n==6 ? 4 : 5;');
    when 'ar', 'ars' then
      return i18n_lib.parse_plural_forms('nplurals=6; plural=n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5;');
    when 'ceb' then
      return i18n_lib.parse_plural_forms('nplurals=2; plural=(n==1 || n==2 || n==3) || n%10!=4 && n%10!=6 && n%10!=9 ? 0 : 1;');
    when 'tzm' then
      return i18n_lib.parse_plural_forms('nplurals=2; plural=n<=1 || n>=11 && n<=99 ? 0 : 1;');
    when 'prg' then
      return i18n_lib.parse_plural_forms('nplurals=3; plural=n%10==0 || n%100>=11 && n%100<=19 ? 0 : n%10==1 && n%100!=11 ? 1 : 2;');
    when 'lag' then
      return i18n_lib.parse_plural_forms('nplurals=3; plural=n==0 ? 0 : (n==0 || n==1) && n!=0 ? 1 : 2;');
    when 'blo', 'cv', 'ksh' then
      return i18n_lib.parse_plural_forms('nplurals=3; plural=n==0 ? 0 : n==1 ? 1 : 2;');
    when 'shi' then
      return i18n_lib.parse_plural_forms('nplurals=3; plural=n==0 || n==1 ? 0 : n>=2 && n<=10 ? 1 : 2;');
    when 'sgs' then
      return i18n_lib.parse_plural_forms('nplurals=4; plural=n%10==1 && n%100!=11 ? 0 : n==2 ? 1 : n!=2 && n%10>=2 && n%10<=9 && !(n%100>=11 && n%100<=19) ? 2 : 3;');
    when 'gv' then
      return i18n_lib.parse_plural_forms('nplurals=4; plural=n%10==1 ? 0 : n%10==2 ? 1 : (n%100==0 || n%100==20 || n%100==40 || n%100==60 || n%100==80) ? 2 : 3;');
    when 'kw' then
      return i18n_lib.parse_plural_forms('nplurals=6; plural=n==0 ? 0 : n==1 ? 1 : (n%100==2 || n%100==22 || n%100==42 || n%100==62 || n%100==82) || n%1000==0 && (n%100000>=1000 && n%100000<=20000 || n%100000==40000 || n%100000==60000 || n%100000==80000) || n!=0 && n%1000000==100000 ? 2 : (n%100==3 || n%100==23 || n%100==43 || n%100==63 || n%100==83) ? 3 : n!=1 && (n%100==1 || n%100==21 || n%100==41 || n%100==61 || n%100==81) ? 4 : 5;');
    else
      return null;
  end case;
end
$$;

comment on function i18n_lib.built_in_plural_rule(text) is
  'pg-gettext: The usual plural rule of this very tag, or of the language that it is an alias of. Else null.';

create or replace function i18n_lib.plural_rule(lang text) returns i18n.i18n_plural_rules
  language plpgsql stable parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  tag constant text collate "C" := i18n.normalize_tag(lang);
  candidate text collate "default";
  rule i18n.i18n_plural_rules;
begin
  -- The bare language comes last even in another script, which does not change the grammar.
  foreach candidate in array case
    when tag ~ '[_@]' then i18n.lineage(tag) || substring(tag from '^[a-z]+')
    else array[tag]
  end loop
    select * into rule from i18n.i18n_plural_rules as stored where stored.lang = candidate;
    if not found then
      rule := i18n_lib.built_in_plural_rule(candidate);
    end if;
    if rule.postfix is not null then
      return rule;
    end if;
  end loop;
  return i18n_lib.built_in_plural_rule('en');
end
$$;

comment on function i18n_lib.plural_rule(text) is
  'pg-gettext: The stored or built-in rule of a language or its nearest parent, else the rule of English.';

create or replace function i18n.plural_forms(lang text) returns text
  language sql stable parallel safe set search_path = pg_catalog, pg_temp return (i18n_lib.plural_rule(lang)).plural_forms;
comment on function i18n.plural_forms(text) is 'pg-gettext: The Plural-Forms header in effect for a language.';

create or replace function i18n.plural_count(lang text) returns integer
  language sql stable parallel safe set search_path = pg_catalog, pg_temp return (i18n_lib.plural_rule(lang)).form_count;
comment on function i18n.plural_count(text) is 'pg-gettext: How many plural forms a language has.';

create or replace function i18n.plural_index(lang text, n bigint) returns integer
  language plpgsql stable parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  rule constant i18n.i18n_plural_rules := i18n_lib.plural_rule(lang);
begin
  return i18n_lib.select_plural_form(rule.postfix, rule.form_count, n);
end
$$;

comment on function i18n.plural_index(text, bigint) is
  'pg-gettext: The plural form, from 0, that a language uses for a number.';

create or replace function i18n_lib.find_plural(text_set text, context text, singular text, plural text, n bigint)
  returns text
  language plpgsql stable parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  wanted_orig constant text collate "default" := singular;
  wanted_key constant bytea := i18n.entry_key(coalesce(context, ''), singular);
  step text collate "default";
  forms text[] collate "C";
  form integer;
  source_rule i18n.i18n_plural_rules;
begin
  if singular is null or n is null then
    return null;
  end if;

  foreach step in array string_to_array(coalesce(text_set, '') collate "C", ' ') loop
    select array[own.trans] || array(select unnest(own.plurals)) into forms
    from i18n.i18n_translations as own
    where own.lang = step and own.orig = wanted_orig and i18n.entry_key(own.context, own.orig) = wanted_key
      and own.trans <> '' and not own.fuzzy;
    continue when not found;
    form := i18n.plural_index(step, n) + 1;
    -- As in gettext, the first form stands in for one that the entry does not have.
    form := case when form <= cardinality(forms) then form else 1 end;
    if forms[form] <> '' then
      return forms[form];
    end if;
  end loop;

  -- A source has two forms, which only a rule for two can choose between.
  source_rule := coalesce(
    i18n_lib.built_in_plural_rule(i18n.source_language()),
    i18n_lib.built_in_plural_rule(substring(i18n.source_language() collate "C" from '^[a-z]+')));
  form := case source_rule.form_count
    when 2 then i18n_lib.select_plural_form(source_rule.postfix, 2, n)
    else (n not in (1, -1))::integer
  end;
  return case form when 0 then singular else coalesce(plural, singular) end;
end
$$;

comment on function i18n_lib.find_plural(text, text, text, text, bigint) is
  'pg-gettext: The form for a number in the first language of a text set that has it, else the source.';

create or replace function i18n.npgettext(context text, singular text, plural text, n bigint) returns text
  language sql stable parallel safe
  return i18n_lib.find_plural(i18n_lib.text_set(), context, singular, plural, n);
comment on function i18n.npgettext(text, text, text, bigint) is 'pg-gettext: ngettext() within a context.';

create or replace function i18n.npgettext(context text, singular text, plural text, n bigint, lang text) returns text
  language sql stable parallel safe
  return i18n_lib.find_plural(i18n_lib.text_set(coalesce(lang, '')), context, singular, plural, n);
comment on function i18n.npgettext(text, text, text, bigint, text) is 'pg-gettext: ngettext() within a context.';

create or replace function i18n.ngettext(singular text, plural text, n bigint) returns text
  language sql stable parallel safe return i18n.npgettext('', singular, plural, n);
comment on function i18n.ngettext(text, text, bigint) is
  'pg-gettext: The form for a number in your language, or the next best.';

create or replace function i18n.ngettext(singular text, plural text, n bigint, lang text) returns text
  language sql stable parallel safe return i18n.npgettext('', singular, plural, n, lang);
comment on function i18n.ngettext(text, text, bigint, text) is
  'pg-gettext: The form for a number in this language, or the next best.';
