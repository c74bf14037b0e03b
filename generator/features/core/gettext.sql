create or replace function i18n.tx_or_null(orig text) returns text
  language sql stable parallel safe
  return i18n.find_translation('', orig,
    coalesce(nullif(current_setting('i18n.lang', true), ''), i18n.get_curr_lang(i18n_lib.role_in_effect())));
comment on function i18n.tx_or_null(text) is 'pg-gettext: Like _(), but null where only the source is left.';

create or replace function i18n.tx_or_null(orig text, lang text) returns text
  language sql stable parallel safe return i18n.find_translation('', orig, lang);
comment on function i18n.tx_or_null(text, text) is 'pg-gettext: Like _(), but null where only the source is left.';

create or replace function i18n._(orig text) returns text
  language sql stable parallel safe return coalesce(i18n.tx_or_null(orig), orig);
comment on function i18n._(text) is 'pg-gettext: The text in your language, or the next best.';

create or replace function i18n._(orig text, lang text) returns text
  language sql stable parallel safe return coalesce(i18n.find_translation('', orig, lang), orig);
comment on function i18n._(text, text) is 'pg-gettext: The text in this language, or the next best.';

create or replace function i18n.pgettext(context text, orig text) returns text
  language sql stable parallel safe
  return coalesce(i18n.find_translation(context, orig,
    coalesce(nullif(current_setting('i18n.lang', true), ''), i18n.get_curr_lang(i18n_lib.role_in_effect()))), orig);
comment on function i18n.pgettext(text, text) is 'pg-gettext: _() within a context.';

create or replace function i18n.pgettext(context text, orig text, lang text) returns text
  language sql stable parallel safe return coalesce(i18n.find_translation(context, orig, lang), orig);
comment on function i18n.pgettext(text, text, text) is 'pg-gettext: _() within a context.';
