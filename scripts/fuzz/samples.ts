// The valid inputs that the fuzzer starts from, beside those that our own writers give.

export const PO = String.raw`# A note.
msgid ""
msgstr ""
"Language: pl\n"
"Content-Type: text/plain; charset=UTF-8\n"
"Plural-Forms: nplurals=3; plural=n==1 ? 0 : n%10>=2 && n%10<=4 ? 1 : 2;\n"

#. For translators.
#: a.ts:1 b.sql:22
#, fuzzy, c-format, no-wrap
#| msgid "Old %s"
msgctxt "door"
msgid "Open %s <b>{name}</b>"
msgstr "Otw\303\263rz %s" " <b>{name}</b>\n"

msgid "file"
msgid_plural "files"
msgstr[0] "plik"
msgstr[1] "pliki"
msgstr[2] "plików"

#~| msgid "Went"
#~ msgid "Gone"
#~ msgstr "Nie ma"
`;

export const SQL = String.raw`-- TRANSLATORS: A note.
select i18n.i18n('it''s'), _(E'a\n\303\244\u00e4' || 'b'::text), pgettext(context => 'c', orig => U&'d!00e4' uescape '!');
/* a /* nested */ comment */ select "a ""name""", ngettext(('one'
  ' more'), 'many', array[1]);
create function f() returns text as $body$ begin execute format('select _(''e'')'); end $body$;
copy t from stdin;
it's data
\.
\set x 1
`;

export const PLURAL_FORMS = [
  'nplurals=1; plural=0;',
  'nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && (n%100<10 || n%100>=20) ? 1 : 2);',
  'nplurals=6; plural=!n ? 0 : n*2/3-1+n <= 10 ? 3 : 5;',
];

export const JSON_FILES = [
  '{ "menu": { "open": "Otwórz", "list": ["a", { "b": 1 }] }, "x_one": "a", "x_other": "b" }',
  '{ "@@locale": "pl", "hello": "Cześć", "@hello": { "description": "A note" } }',
  '{ "locale_data": { "m": { "": { "lang": "pl", "plural_forms": "nplurals=2; plural=n>1;" }, "a": [null, "b"] } } }',
];

export const XLIFF = `<xliff version="2.0" srcLang="en" trgLang="pl"><file original="ng.template"><unit id="1">
  <originalData><data id="d">%s</data></originalData><segment><source>
    a <pc id="0" dispStart="[" dispEnd="]"><ph id="1" dataRef="d"/></pc><cp hex="7"/>
  </source><target order="1"><![CDATA[b]]><ph id="1"/></target></segment></unit></file></xliff>`;

export const COMPONENT = `<script lang="ts">import { _ as t } from 'x'; t('a' + \`b\`);</script>
<!-- TRANSLATORS: A note. --><p data-i18n :title="t('c &amp; d')" onclick="_('e')">Text</p>
<li v-for="a of [_('f')]">{{ _('g') }}</li>{#each [_('h')] as a}{\`\${_(x ? 'i' : 'j')}\`}{/each}
<style>a { color: red }</style>`;
