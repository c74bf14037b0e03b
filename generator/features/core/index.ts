import { routines, sqlFiles, type Section } from '../feature.js';

export function choiceSection(): Section {
  return {
    title: 'Choosing a language',
    sql: sqlFiles('core', [
      'role-in-effect',
      'get-curr-lang',
      'current-text-set',
      'has-translations',
      '../languages/available-languages',
      'store-own-language',
      'set-curr-lang',
      'unset-curr-lang',
      '../languages/negotiate',
    ]),
    objects: routines('reader', [
      'role_in_effect()',
      'get_curr_lang()',
      'get_curr_lang(text)',
      'current_language()',
      'current_text_set()',
      'has_translations(text)',
      'available_languages(text)',
      'store_own_language(text)',
      'force_curr_lang(text)',
      'force_curr_lang(text, name)',
      'set_curr_lang(text)',
      'set_curr_lang(text, name)',
      'unset_curr_lang()',
      'unset_curr_lang(name)',
      'negotiate(text)',
    ]),
  };
}

export function translatingSection(): Section {
  return {
    title: 'Translating',
    sql: sqlFiles('core', ['find-translation', 'gettext', 'untranslate', 'register', 'upd-tx']),
    objects: [
      ...routines('reader', [
        'find_translation(text, text)',
        'find_translation(text, text, text)',
        '_(text)',
        '_(text, text)',
        'tx_or_null(text)',
        'tx_or_null(text, text)',
        'pgettext(text, text)',
        'pgettext(text, text, text)',
        'untranslate(text, text)',
        'register_key(text, text, text)',
        'i18n(text)',
      ]),
      ...routines('translator', [
        'register_translated(text, text)',
        'upd_tx(text, text)',
        'upd_tx(text, text, text)',
        'upd_tx(text, text, text, text)',
      ]),
    ],
  };
}
