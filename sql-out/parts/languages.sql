-- Language tags, their parents and fallback chains, and the negotiation of a language.
--
-- Creates  functions that read nothing but the settings and which languages have texts.
-- Trusts   nothing.

-- From the Unicode CLDR. Copyright (c) Unicode, Inc., under the license at unicode.org/license.txt.
create or replace function i18n_lib.language_table(name text) returns jsonb
  language sql immutable strict parallel safe set search_path = pg_catalog, pg_temp
  return (select jsonb_object_agg(key, btrim(split_part(entry, ':', 1)))
  from string_to_table(translate(case name
    when 'aliases' then 'af: afr, ak: aka fat tw twi, am: amh, ar: ara arb, as: asm, az: aze azj, ba: bak, be:
      bel, bg: bul, bho: bh bih, bn: ben, br: bre, bs: bos, bua: bxr, ca: cat, cs: ces cze, cv: chv, cy: cym wel,
      da: dan, de: deu ger, doi: dgo, ee: ewe, el: ell gre, en: eng, eo: epo, es: spa, et: ekk est, eu: baq eus, fa:
      fas per pes, fa_AF: drw prs tnf, fi: fin, fil: tgl tl, fo: fao, fr: fra fre, fy: fry, ga: gle, gd: gla, gl:
      glg, gu: guj prp, ha: hau, he: heb iw, hi: hin, hr: hrv scr, hu: hun, hy: arm hye, ia: ina, id: in ind, ie:
      ile, ig: ibo, ii: iii, is: ice isl, it: ita, ja: jpn, jv: jav jw, ka: geo kat, kk: kaz, km: khm, kn: kan, ko:
      kor, kok: gom, ks: kas, ku: kmr kur, ky: kir, lb: ltz, lo: lao, lt: lit, lv: lav lvs, mi: mao mri, mk: mac
      mkd, ml: mal, mn: drh khk mon, mr: mar, ms: may msa zsm, mt: mlt, my: bur mya, ne: nep npi, nl: dut nld, nn:
      nno no_nyn no_nynorsk, no: nor, oc: oci, om: gaz orm, or: ori ory, pa: pan, pl: pol, ps: pbu pus, pt: por, qu:
      que quz, raj: mup, rm: roh, ro: mo mol ron rum, ru: rus, rw: kin, sa: cls san, sc: src srd, sd: snd, si: sin,
      sk: slk slo, sl: slv, so: som, sq: alb als sqi, sr: hbs scc sh srp, sr_ME: cnr, st: sot, su: sun, sv: swe, sw:
      swa swh, sw_CD: swc, syr: cld, ta: tam, te: tel, tg: tgk, th: tha, ti: tir, tk: tuk, tn: tsn, to: ton, tr:
      tur, tt: tat, ug: uig, uk: ukr, ur: urd, uz: uzb uzn, vi: vie, wo: wol, xh: xho, yi: ji, yo: yor, yue: zh_yue,
      za: zha zyb, zh: chi cmn zh_cmn zh_guoyu zho, zu: zul, en_GB: en_UK'
    when 'parents' then 'en_001: en_150 en_AG en_AI en_AU en_BB en_BM en_BS en_BW en_BZ en_CC en_CK en_CM en_CX
      en_CY en_DG en_DM en_ER en_FJ en_FK en_FM en_GB en_GD en_GG en_GH en_GI en_GM en_GS en_GY en_HK en_ID en_IE
      en_IL en_IM en_IN en_IO en_JE en_JM en_KE en_KI en_KN en_KY en_LC en_LR en_LS en_MG en_MO en_MS en_MT en_MU
      en_MV en_MW en_MY en_NA en_NF en_NG en_NR en_NU en_NZ en_PG en_PK en_PN en_PW en_RW en_SB en_SC en_SD en_SG
      en_SH en_SL en_SS en_SX en_SZ en_TC en_TK en_TO en_TT en_TV en_TZ en_UG en_VC en_VG en_VU en_WS en_ZA en_ZM
      en_ZW, en_150: en_AT en_BE en_CH en_CZ en_DE en_DK en_EE en_ES en_FI en_FR en_GE en_HU en_IT en_LT en_LV en_NL
      en_NO en_PL en_PT en_RO en_SE en_SI en_SK en_UA, es_419: es_AR es_BO es_BR es_BZ es_CL es_CO es_CR es_CU es_DO
      es_EC es_GT es_HN es_JP es_MX es_NI es_PA es_PE es_PR es_PY es_SV es_US es_UY es_VE, no: nb nn, pt_PT: pt_AO
      pt_CH pt_CV pt_FR pt_GQ pt_GW pt_LU pt_MO pt_MZ pt_ST pt_TL, zh_HK: zh_MO'
    when 'foreign parents' then 'en_IN: hi_Latn, fr_HT: ht'
    when 'scripts' then 'Adlm: Adlm, Arab: Arab apc ar ars az_IQ az_IR bal bal_Arab bgn bqi ckb fa ha_CM ha_SD
      kk_AF kk_CN kk_IR kk_MN ks ks_Arab ku_IQ ku_IR ku_LB ky_CN lrc ms_CC mzn pa_PK ps sd sd_Arab sdh skr tg_PK trw
      ug ur uz_AF @arab @arabic, Armn: Armn hy, Avst: Avst ae, Beng: Beng as bn mni mni_Beng @bengali, Cakm: Cakm
      ccp, Cans: Cans cr csw iu oj, Cher: Cher chr, Copt: Copt cop, Cyrl: Cyrl ab av az_RU ba be bg bua ce cu cv kaa
      kaa_Cyrl kk kk_Cyrl ku_AM ku_AZ ku_GE ku_TM kv ky mdf mk mn myv os ru sah sr sr_Cyrl tg tt tyv ug_KZ ug_MN uk
      uz_CN @cyrillic @cyrl, Deva: Deva bgc bho brx doi hi kok kok_Deva mai mr ne pi_IN raj sa sd_IN suz suz_Deva
      xnr @deva @devanagari, Dsrt: Dsrt, Ethi: Ethi am byn gez ti tig wal, Geor: Geor ka lzz_GE, Glag: Glag, Grek:
      Grek el, Gujr: Gujr gu, Guru: Guru pa pa_Guru, Hans: Hans yue_CN zh zh_Hans, Hant: Hant lzh yue yue_Hant zh_AU
      zh_BN zh_GB zh_GF zh_HK zh_ID zh_MO zh_PA zh_PF zh_PH zh_SR zh_TH zh_TW zh_US zh_VN, Hebr: Hebr he yi, Hmnp:
      Hmnp hnj hnj_Hmnp mww mww_Hmnp, Jpan: Jpan ja, Khmr: Khmr km, Khoj: Khoj, Knda: Knda kn, Kore: Kore ko, Laoo:
      Laoo lo, Latn: Latn az_Latn bs_Latn cnr ff_Latn hbs ku_Latn kxv_Latn ky_TR pi_Latn sh sr_ME sr_RO sr_TR
      su_Latn uz_Latn @ijekavianlatin @iqtelif @latin @latn @roman, Mlym: Mlym ml, Mong: Mong mn_CN, Mtei: Mtei,
      Mymr: Mymr my pi_MM shn, Nkoo: Nkoo nqo, Olck: Olck sat sat_Olck, Orya: Orya or, Osge: Osge osa, Rohg: Rohg
      rhg rhg_Rohg, Shaw: Shaw @shaw, Sind: Sind, Sinh: Sinh pi_LK si, Sunu: Sunu, Syrc: Syrc syr, Taml: Taml ta,
      Tavt: Tavt blt, Telu: Telu te, Tfng: Tfng shi shi_Tfng zgh, Thaa: Thaa dv, Thai: Thai pi_TH th, Tibt: Tibt bo
      dz, Vaii: Vaii vai vai_Vaii, Yiii: Yiii ii, Aran: Aran, Bopo: Bopo, Brai: Brai, Hang: Hang, Hani: Hani, Hira:
      Hira, Kana: Kana, Piqd: Piqd'
    when 'spellings' then 'bh: bho, in: id, iw: he, ji: yi, jw: jv, mo: ro, tl: fil, tw: ak, nb: no, no: nb,
      @arabic: Arab, @bengali: Beng, @cyrillic: Cyrl, @devanagari: Deva, @latin: Latn, @shaw: Shaw, sr@latn:
      sr_Latn, tt@iqtelif: tt_Latn, zh_CN: zh_Hans, zh_TW: zh_Hant'
    when 'likely' then '1: af_ZA ar_EG az_AZ be_BY bn_BD ca_ES da_DK de_DE ee_GH el_GR en_US es_ES fa_IR fi_FI
      fo_FO fr_FR ga_IE ha_NG hr_HR hu_HU it_IT ko_KR ku_TR lt_LT ms_MY ne_NP nl_NL ps_AF pt_BR qu_PE ro_RO ru_RU
      sk_SK sl_SI so_SO sq_AL sr_RS st_ZA sv_SE sw_TZ ta_IN tk_TM tn_ZA tr_TR uk_UA ur_PK vec_IT yo_NG yrl_BR yue_HK
      zh_CN, 2: en_GB es_MX'
  end, chr(10) || chr(13), '  '), ',') as entry, string_to_table(split_part(entry, ':', 2), ' ') as key
  where key <> '');

comment on function i18n_lib.language_table(text) is 'pg-gettext: Facts about tags: entries "value: key key", as a map.';

create or replace function i18n.normalize_tag(tag text) returns text
  language plpgsql immutable strict parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  -- In a Turkish locale, the upper case of i is not I.
  typed constant text collate "C" := tag;
  shape constant text := '^ *([a-z]{2,8}(?:[_-][a-z0-9]{1,16}){0,5})(?:[.][a-z0-9_-]+)?(@[a-z0-9]{1,16})? *$';
  extensions constant text :=
    '^( *[a-z]{2,8}(?:[_-][a-z0-9]{2,16})*)(?:[_-][a-wyz0-9](?:[_-][a-z0-9]{2,8})+)+(?![a-z0-9])';
  scripts constant text[] := '{
    Adlm, Arab, Aran, Armn, Beng, Bopo, Brai, Cans, Cher, Cyrl, Deva, Ethi, Geor, Grek, Gujr, Guru, Hang, Hani,
    Hans, Hant, Hebr, Hira, Jpan, Kana, Khmr, Knda, Kore, Laoo, Latn, Mlym, Mong, Mtei, Mymr, Nkoo, Olck, Orya,
    Piqd, Shaw, Sinh, Syrc, Taml, Telu, Tfng, Thaa, Thai, Tibt, Vaii}'::text[];
  parts text[] collate "C";
  subtags text[] collate "C";
begin
  if typed ~ '^[a-z]{2,3}(_[A-Z]{2})?$' then
    return typed;
  end if;
  -- A tag that is too long sheds its extensions, such as -u-ca-gregory.
  parts := coalesce(
    regexp_match(typed, shape, 'i'),
    regexp_match(regexp_replace(typed, extensions, E'\\1', 'i'), shape, 'i'));
  subtags := string_to_array(replace(parts[1], '-', '_'), '_');
  for place in 1 .. coalesce(cardinality(subtags), 0) loop
    subtags[place] := case
      when place = 1 then lower(subtags[place])
      when length(subtags[place]) = 2 then upper(subtags[place])
      when place = 2 and initcap(subtags[place]) = any (scripts) then initcap(subtags[place])
      else subtags[place]
    end;
  end loop;
  return array_to_string(subtags, '_') || coalesce(lower(parts[2]), '');
end
$$;

comment on function i18n.normalize_tag(text) is 'pg-gettext: de_AT for de-at or de_AT.UTF-8. Null for no tag.';

create or replace function i18n.require_tag(tag text) returns text
  language plpgsql immutable parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  normalized constant text := i18n.normalize_tag(tag);
begin
  if normalized is null then
    raise exception '% is not a language tag', quote_nullable(left(tag, 100))
      using errcode = 'invalid_parameter_value', hint = 'Write one like de, de_AT or sr@latin.';
  end if;
  return normalized;
end
$$;

comment on function i18n.require_tag(text) is 'pg-gettext: The normalized tag, or an error.';

create or replace function i18n.lineage(tag text) returns text[]
  language plpgsql immutable strict parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  aliases constant jsonb := i18n_lib.language_table('aliases');
  parents constant jsonb := i18n_lib.language_table('parents');
  scripts constant jsonb := i18n_lib.language_table('scripts');
  spellings constant jsonb := i18n_lib.language_table('spellings');
  parts constant text[] := string_to_array(regexp_replace(tag, '_valencia$', '@valencia'), '@');
  modifier constant text := '@' || parts[2];
  subtags text[] collate "C" := string_to_array(parts[1], '_');
  names constant text[] := array[tag, subtags[1], subtags[1] || '_Latn'];
  named_script text;
  script text;
  typed text;
  modern text;
  step text;
  name text;
  rest text;
  usual text;
  modified text[];
  plain text[];
begin
  -- Most tags stand in no table.
  if tag ~ '^[a-z]{2,3}(_[A-Z]{2})?$' and not (aliases ?| names or parents ?| names or scripts ?| names or spellings ?| names) then
    return array_remove(array[tag, nullif(subtags[1], tag)], null);
  end if;
  -- Take the script out, and put today's code for an alias: sh_RS is sr_RS in Latin letters.
  step := array_to_string(subtags[:2], '_');
  subtags := string_to_array(coalesce(aliases ->> nullif(step, subtags[1]), step), '_') || subtags[3:];
  named_script := scripts ->> initcap(subtags[2]);
  if named_script is not null then
    subtags := subtags[:1] || subtags[3:];
  end if;
  typed := subtags[1];
  modern := split_part(coalesce(aliases ->> typed, typed), '_', 1);
  subtags := coalesce(string_to_array(aliases ->> array_to_string(subtags, '_'), '_'), modern || subtags[2:]);
  script := coalesce(scripts ->> modifier, named_script,
    scripts ->> (modern || '_' || subtags[2]), scripts ->> typed, scripts ->> modern, 'Latn');

  -- Go from es_MX to es_419 and es. Spell each step in all ways that mean this script.
  while subtags <> '{}' loop
    rest := array_to_string(''::text || subtags[2:], '_');
    foreach name in array array[case subtags[1] when modern then typed end, subtags[1], spellings ->> subtags[1]] loop
      usual := coalesce(scripts ->> name, scripts ->> subtags[1], 'Latn');
      modified := modified || (name || rest || modifier);
      if named_script is not null or script <> usual or scripts ? (name || '_' || script) then
        plain := plain || (name || '_' || script || rest);
      end if;
      plain := plain || array[
        case when script <> usual then name || rest || (spellings ->> script) end,
        case when script = coalesce(scripts ->> (subtags[1] || '_' || subtags[2]), usual) then name || rest end];
    end loop;
    subtags := coalesce(string_to_array(parents ->> (subtags[1] || rest), '_'), trim_array(subtags, 1));
  end loop;

  if not scripts ? modifier then
    modified := array(select parent || modifier from unnest(plain) as parent where parent not like '%@%');
  end if;
  plain := array_remove(tag || modified || plain || (spellings ->> (modern || '_' || script)), null);
  return array(select lang from unnest(plain) with ordinality as listed (lang, place) where place = array_position(plain, lang));
end
$$;

comment on function i18n.lineage(text) is 'pg-gettext: A normalized tag, its aliases and its parents, nearest first.';

create or replace function i18n_lib.own_chain(tag text) returns text[]
  language plpgsql stable parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  parents constant text[] := coalesce(i18n.lineage(i18n.normalize_tag(tag) collate "C"), '{}');
begin
  return parents || array(select jsonb_array_elements_text(i18n.configured_fallbacks() -> unnest(parents)))
    || array(select unnest(i18n.lineage(i18n_lib.language_table('foreign parents') ->> unnest(parents))));
end
$$;

comment on function i18n_lib.own_chain(text) is 'pg-gettext: A tag''s lineage and its fallbacks. Empty for no tag.';

create or replace function i18n.language_chain(tag text) returns text[]
  language plpgsql stable parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  candidates text[] collate "C" := i18n_lib.own_chain(tag);
begin
  if i18n.default_language() is not null and not candidates && i18n.lineage(i18n.source_language()) then
    candidates := candidates || i18n_lib.own_chain(i18n.default_language());
  end if;
  candidates := coalesce(candidates[:array_position(candidates, i18n.source_language())], candidates);
  return array(select lang from unnest(candidates) with ordinality as step (lang, place) where place = array_position(candidates, lang));
end
$$;

comment on function i18n.language_chain(text) is 'pg-gettext: The languages that serve a reader of this one, best first.';

create or replace function i18n.available_languages(prefix text default '') returns text[]
  language plpgsql stable parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  -- The prefix he also finds iw, and no finds nn.
  families constant jsonb := i18n_lib.language_table('parents') || i18n_lib.language_table('aliases');
  sources constant text[] collate "C" := i18n.lineage(i18n.source_language());
begin
  return array(
    select lang
    from (
      select unnest(sources || i18n.configured_languages() || i18n.stored_languages())
      union select jsonb_object_keys(i18n.configured_fallbacks())
    ) as known (lang)
    where case
      when not starts_with(lang, prefix collate "C")
        and starts_with(families ->> substring(lang from '^[a-z]+'), prefix collate "C") is not true then false
      when i18n.configured_fallbacks() ? lang then exists (
        select from unnest(i18n_lib.own_chain(lang)) as step where step = any (sources) or i18n_lib.has_translations(step))
      -- The source's other spellings would stand twice in a menu.
      else lang = any (sources) and starts_with(i18n.source_language(), lang) or i18n_lib.has_translations(lang)
    end
    order by lang);
end
$$;

comment on function i18n.available_languages(text) is
  'pg-gettext: The source language, and the languages with translations or with a fallback that has some.';

create or replace function i18n.negotiate(accept_language text) returns text
  language plpgsql stable strict parallel safe set search_path = pg_catalog, pg_temp
as $$
declare
  likely constant jsonb := i18n_lib.language_table('likely');
  accepted text[] collate "C";
  refused text[] collate "C";
begin
  select
    coalesce(array_agg(tag order by weight desc, place) filter (where weight > 0), '{}'),
    coalesce(array_agg(tag) filter (where weight = 0), '{}')
  into accepted, refused
  from unnest((string_to_array(accept_language collate "C", ','))[:50]) with ordinality as item (content, place),
    regexp_match(content,
      '^[[:space:]]*([^;[:space:]]+)[[:space:]]*(?:;[[:space:]]*[qQ]=([01](?:[.][0-9]{0,9})?)[[:space:]]*)?$') as parts,
    lateral (select i18n.normalize_tag(parts[1]), coalesce(parts[2], '1')::numeric) as parsed (tag, weight)
  where tag is not null;

  -- The asked tag or its nearest parent, else a child, else a sibling. No private variant is either.
  return (select best.offered from unnest(accepted) with ordinality as asked (tag, turn), i18n.lineage(asked.tag) as parents, lateral (
    select offered
    from (select distinct substring(unnest(parents) from '^[a-z]+')) as related (prefix),
      unnest(i18n.available_languages(prefix) collate "C") as offered,
      i18n.lineage(offered) as own,
      lateral (select min(array_position(parents, step)) from unnest(own) as step) as shared (place)
    where offered <> all (refused)
      and (offered = any (parents) or place > 0 and parents[place] <> all (refused) and offered !~* '_x_')
    order by array_position(parents, offered), place > 1, array_position(accepted, offered), place,
      likely ->> regexp_replace(offered, '_[A-Z][a-z]{3}|@.*', '', 'g'), cardinality(own), offered
    limit 1
  ) as best order by turn limit 1);
end
$$;

comment on function i18n.negotiate(text) is 'pg-gettext: The best language for an Accept-Language header, or null.';
