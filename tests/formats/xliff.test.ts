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
  [v1('<trans-unit><source>a<x id="1"/></source></trans-unit>'), /a.xlf:2: .*<x> stands for/],
  [v1('<trans-unit><target>a</target></trans-unit>'), /a.xlf:2: .*no <source>/],
  [
    `<!DOCTYPE xliff [<!ENTITY e "text">]>${v1('<trans-unit><source>&e;</source></trans-unit>')}`,
    /undefined entity/,
  ],
  ['<resources/>', /no XLIFF file/],
])('refuses broken file %#', async (content, cause) => {
  await expect(read('a.xlf', content)).rejects.toThrow(cause);
});
