import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { pairs, read } from './helpers.js';

const v1 = (units) =>
  `<xliff version="1.2"><file target-language="de-AT"><body>\n${units}</body></file></xliff>`;
const v2 = (units) => `<xliff version="2.0" trgLang="de-AT"><file id="f">\n${units}</file></xliff>`;

test('reads the groups, inline codes and states of 1.2, and no suggestion', async () => {
  const content = v1(`<group><trans-unit id="1">
    <source>Hi <x equiv-text="%s"/><ph>&lt;br/></ph></source>
    <target state="needs-review-translation"><mrk><![CDATA[Grüß <Gott>]]></mrk> <x equiv-text="%s"/></target>
    <alt-trans><target>Hallo</target></alt-trans><note>check</note></trans-unit></group>`);
  expect((await read('a.xlf', content, {})).entries).toEqual([
    {
      lang: 'de_AT',
      context: '',
      orig: 'Hi %s<br/>',
      forms: ['Grüß <Gott> %s'],
      fuzzy: true,
      comment: 'check',
      line: 2,
    },
  ]);
});

test('joins the segments of 2.0, and takes a half-translated unit as fuzzy', async () => {
  const content = v2(`<unit id="1"><originalData><data id="d">%d</data></originalData>
    <segment><source>One <ph id="p" dataRef="d"/>.</source><target>Eins <ph id="p" dataRef="d"/>.</target></segment>
    <ignorable><source> </source></ignorable><segment><source>Two.</source><target>Zwei.</target></segment></unit>
    <unit id="2"><segment><source>A</source><target>a</target></segment><segment><source>B</source></segment></unit>`);
  const { entries } = await read('a.xlf', content, {});
  expect(entries.map(({ orig, forms, fuzzy }) => [orig, forms[0], fuzzy])).toEqual([
    ['One %d. Two.', 'Eins %d. Zwei.', undefined],
    ['AB', 'a', true],
  ]);
});

test('follows the declared encoding, and refuses a wrong one', async () => {
  const unit = v1('<trans-unit><source>Size</source><target>Größe</target></trans-unit>');
  const labelled = (label) =>
    iconv.encode(`<?xml version="1.0" encoding="${label}"?>${unit}`, 'latin1');
  expect(await pairs('a.xlf', labelled('ISO-8859-1'))).toEqual([['Size', 'Größe']]);
  await expect(read('a.xlf', labelled('UTF-8'))).rejects.toThrow(
    /a.xlf:2: .*declares the charset UTF-8/,
  );
});

test.each([
  [v1('<trans-unit><source>a</source>').slice(0, -22), /a.xlf:2: not valid XML/],
  [v1('<trans-unit><target>a</target></trans-unit>'), /a.xlf:2: .*no <source>/],
  [
    `<!DOCTYPE xliff [<!ENTITY e "text">]>${v1('<trans-unit><source>&e;</source></trans-unit>')}`,
    /undefined entity/,
  ],
  ['<resources/>', /no XLIFF file/],
])('refuses broken file %#', async (content, cause) => {
  await expect(read('a.xlf', content)).rejects.toThrow(cause);
});

const unit = (source, target, attributes = '') =>
  `<trans-unit id="u" ${attributes}><source>${source}</source><target>${target}</target></trans-unit>`;

test.each([
  [v1, unit('a<x id="1"/>', 'b<x id="1"/>'), /<x> stands for/],
  [v1, unit('a <g id="1">b</g>', 'c <g id="1">d</g>'), /<g> stands for/],
  [v1, unit('a', '<bx id="1"/>b'), /<bx> stands for/],
  [v1, unit('', 'b'), /source is empty/],
  [v1, unit('\n  ', 'b'), /source is empty/],
  [v2, '<unit id="u"><segment><source><pc id="1">a</pc></source></segment></unit>', /<pc> stands/],
])('skips unreadable unit %# with a warning, and reads the rest', async (version, bad, cause) => {
  const { entries, warnings } = await read('a.xlf', version(bad + unit('yes', 'ja')), {});
  expect(entries).toMatchObject([{ orig: 'yes', forms: ['ja'] }]);
  expect(warnings).toEqual([expect.stringMatching(/^a.xlf:2: the unit "u" is skipped/)]);
  expect(warnings[0]).toMatch(cause);
});

test.each([
  [unit('\n    One\n    two\n  ', '\n    Eins\n  '), ['One two', 'Eins']],
  [unit('One', '\n  <![CDATA[Eins]]>\n'), ['One', 'Eins']],
  [unit('\n  a<x ctype="lb"/>b\n', 'c'), ['a\nb', 'c']],
  [unit('Name: ', 'Nom : '), ['Name: ', 'Nom : ']],
  [unit('a\nb', 'c\n d'), ['a\nb', 'c\n d']],
  [unit('\n  a', '\n  b', 'xml:space="preserve"'), ['\n  a', '\n  b']],
  [`<group xml:space="preserve">${unit('\n  a', 'b')}</group>`, ['\n  a', 'b']],
])('takes out indentation, and no other white space: %j', async (units, expected) => {
  expect(await pairs('a.xlf', v1(units))).toEqual([expected]);
});

test('sources that differ only in indentation keep their different translations', async () => {
  expect(await pairs('a.xlf', v1(unit('\n  a', 'x') + unit('a', 'y')))).toEqual([
    ['\n  a', 'x'],
    ['a', 'y'],
  ]);
});

test("reads translate-toolkit's header unit as the header", async () => {
  const rule = 'nplurals=1; plural=0;';
  const header = `Language: ja\nPlural-Forms: ${rule}\n`;
  const units = unit(header, header, 'restype="x-gettext-domain-header"') + unit('yes', 'はい');
  const content = `<xliff version="1.1"><file source-language="en-US"><body>${units}</body></file></xliff>`;
  const { entries, rules, warnings } = await read('a.xlf', content, {});
  expect(entries).toMatchObject([{ lang: 'ja', orig: 'yes' }]);
  expect(rules.byLanguage.get('ja').pluralForms).toBe(rule);
  expect(warnings).toEqual([]);
});

test.each([
  v1(unit('oui', 'ja')).replace('<file', '<file source-language="fr"'),
  v2('').replace('trgLang', 'srcLang="fr" trgLang'),
])('warns of another source language', async (content) => {
  expect((await read('a.xlf', content, {})).warnings).toEqual([
    expect.stringContaining("source language is fr, but the database's is en"),
  ]);
});

test.each([
  v1(`<trans-unit id="1"><source> Hi <x id="START_BOLD_TEXT" equiv-text="&lt;b>"/><x id="INTERPOLATION" equiv-text="{{ name }}"/><x id="CLOSE_BOLD_TEXT" equiv-text="&lt;/b>"/> </source>
    <target> Hallo <x id="START_BOLD_TEXT"/><x id="INTERPOLATION"/><x id="CLOSE_BOLD_TEXT"/> </target>
    <note from="description">On top</note><note from="meaning">greeting</note></trans-unit>`).replace(
    '<file',
    '<file original="ng2.template"',
  ),
  v2(`<unit id="1"><notes><note category="description">On top</note><note category="meaning">greeting</note></notes><segment>
    <source> Hi <pc id="0" equivStart="START_BOLD_TEXT" equivEnd="CLOSE_BOLD_TEXT" dispStart="&lt;b>" dispEnd="&lt;/b>"><ph id="1" equiv="INTERPOLATION" disp="{{ name }}"/></pc> </source>
    <target> Hallo <pc id="0" equivStart="START_BOLD_TEXT" equivEnd="CLOSE_BOLD_TEXT"><ph id="1" equiv="INTERPOLATION"/></pc> </target></segment></unit>`).replace(
    '<file',
    '<file original="ng.template"',
  ),
])("reads Angular's placeholders and meanings alike in both versions: %#", async (content) => {
  expect((await read('a.xlf', content, {})).entries).toMatchObject([
    {
      context: 'greeting',
      orig: 'Hi <b>{{ name }}</b>',
      forms: ['Hallo <b>{{ name }}</b>'],
      sourceComment: 'On top',
    },
  ]);
});

test("reads Symfony's mark for an untranslated text, and a resname with no source", async () => {
  const bare = '<trans-unit resname="app.open"><target>Auf</target></trans-unit>';
  expect(await pairs('a.xlf', v1(unit('Save', '__Save') + bare))).toEqual([
    ['Save', ''],
    ['app.open', 'Auf'],
  ]);
});
