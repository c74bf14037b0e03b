select lang, orig, i18n.pgettext(context, orig, 'en') as english, context, fallback, plural, state, row_ref
from (
  {{gaps}}
) as gap
