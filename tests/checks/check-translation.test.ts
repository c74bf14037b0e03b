import { describe, expect, test } from 'vitest';
import { checkTranslation, failureLine, failureText } from '../../src/catalog/checks/index.js';
import { ownTranslator } from '../../src/forms/own-messages.js';

const faults = (entry, rules = {}) =>
  checkTranslation(entry, rules).map((failure) => `${failure.check}: ${failureText(failure)}`);
const check = (orig, trans, more = {}) => faults({ orig, forms: [trans], ...more });
const FILES = '{n, plural, one {# file} other {# files}} in {dir}';
const WHO = '{g, select, female {She} male {He} other {They}} left';

test.each([
  ['%s of %d', '%2$d: %1$s'],
  ['%-10s', '%-12s'],
  ['%d and %.1f', '%Id und %I.2f'],
  ['%*d of %s', '%3$s: %2$*1$d'],
  ['%(a)s, %(b)d', '%(b)d, %(a)s, %(a)s'],
  ['100% sure', '100 % sicher'],
  ['20% solution', '20%ige Lösung'],
  ['50% off', "%50'si indirim"],
  ['5%off', '5 % Rabatt'],
  ['Invalid %-encoding', 'Falsche %-Kodierung'],
  ['%m/%d/%Y', '%e. %B %Y'],
  ['Save $5', '5 $ sparen'],
  ['Only $1', 'Nur 1 $'],
  ['${price}', '{price} $'],
  ['{n}%', '%{n}'],
  ['{name}', '{name}, {name}'],
  ['{} of {}', '{1}: {0}'],
  ['%s', ''],
  [FILES, '{dir}: {n, plural, =0 {nic} one {plik} few {# pliki} other {{n} plików}}'],
  [FILES, '{dir}に{n}個'],
  [WHO, 'Hän lähti'],
  ['{n} in {dir}', '{n, plural, one {eine} other {#}} in {dir}'],
  ['<b>a</b> <i>b</i>', '<i>B</i> <B>A</B>'],
  ['<a href="/x" title="Go">a</a><br>', "<a title='Los' href='/x'>A</a><br />"],
  ['cp <file> <dir>', 'cp <Datei> <Ordner>'],
  ['a < b > c', 'c < b'],
  ['See https://example.org/a.', 'Unter https://example.org/a steht es.'],
  ['Name: ', '名前：'],
  [': ', ' : '],
  ['  Size', '    Größe'],
  ['The file was not found', 'Die Datei fehlt '],
  [' ', ' '],
  ['Mar', ' 3月'],
  ['TIME', '时间    '],
  ['"', ' »'],
  ['  -a  all\n', '-a  alle\n'],
  ['%limin', '%li min'],
])('%j may become %j', (orig, trans) => {
  expect(check(orig, trans)).toEqual([]);
});

test.each([
  ['Hi %s', 'Hallo', 'lacks %s.'],
  ['Hi', 'Hallo %s', 'adds %s.'],
  ['%s %s', '%s', 'lacks %s.'],
  ['%s has %d', 'hat %d', 'lacks %s.'],
  ['%d', '%s', 'lacks %d and adds %s.'],
  ['%ld', '%d', 'lacks %ld and adds %d.'],
  ['%dpx', 'px', 'lacks %d.'],
  ['line %d: %s', '%s: Zeile %d', 'wrong places. Number them: %1$d, %2$s.'],
  ['line %d: %s', '%1$s: Zeile %2$d', 'wrong places'],
  ['%s, %s', '%1$s, %3$s', 'wrong places'],
  ['%(user)s', '%(Benutzer)s', 'lacks %(user)s and adds %(Benutzer)s.'],
  ['{name}', '{Name}', 'lacks {name} and adds {Name}.'],
  ['{name}', '{имя}', 'lacks {name} and adds {имя}.'],
  ['{name}', '{name', 'lacks {name}.'],
  ['{{n}}', '{n}', 'lacks {{n}} and adds {n}.'],
  ['%{n} left', '{n} übrig', 'lacks %{n} and adds {n}.'],
  ['{} {}', '{}', 'lacks {}.'],
  ['%I of $1', 'von', 'lacks %I, $1.'],
  ['%1 of %2', '%2', 'lacks %1.'],
  [FILES, '{n, plural, one {# Datei} other {# Dateien}}', 'lacks {dir}.'],
  [FILES, '{n, plural, one {Datei} other {Dateien}} in {dir}', 'lacks {n}.'],
  [FILES, '{n, plural, eins {#} other {#}} in {dir}', 'adds eins.'],
  [FILES, "{n, plural, other {#}} d'{dir}", 'lacks {dir}.'],
  [FILES, '{n, plural, one {#} andere {#}} in {dir}', 'no valid ICU message'],
  [FILES, '{n, Plural, other {#}} in {dir}', 'no valid ICU message'],
  [FILES, '{n, plural, other {#} in {dir}', 'no valid ICU message'],
  [WHO, '{g, select, Frau {Sie} male {Er} other {Es}}', 'lacks female and adds Frau.'],
  ['<p>one</p>', '<p>eins</b>', 'markup: The translation lacks </p> and adds </b>.'],
  ['<a href="/a">x</a>', '<a href="/b">x</a>', 'lacks <a href="/a"> and adds <a href="/b">.'],
  ['<a href="https://a.org">x</a>', '<a href="https://b.org">x</a>', 'markup'],
  ['<b><i>x</i></b>', '<b><i>x</b></i>', 'wrong order'],
  ['<0>x</0>', 'x', 'lacks <0>, </0>.'],
  ['a<br>b', 'a b', 'lacks <br>.'],
  ['x', '<img src=x onerror=go()>', 'adds <img'],
  ['[Help](/help)', '[Hilfe](/hilfe)', 'links: The translation lacks /help and adds /hilfe.'],
  ['See https://a.org/x', 'Siehe https://b.org/x', 'lacks https://a.org/x'],
  ['Hi %s', ' ', 'only white space'],
  ['Hi', '\u200b', 'only white space'],
  ['Name: ', 'Name:', 'that the source ends with'],
  ['Done\n', 'Fertig ', 'that the source ends with'],
  [' and', 'und', 'that the source starts with'],
  ['Table', 'Tisch ', 'ends with a space'],
  ['The file was not found', 'Die Datei fehlt\n', 'ends with a space'],
  ['Table', ' Tisch', 'starts with a space'],
])('%j may not become %j', (orig, trans, fault) => {
  expect(check(orig, trans)).toEqual([expect.stringContaining(fault)]);
});

describe('plurals', () => {
  const plural = (lang, orig, many, ...forms) => faults({ lang, orig, plural: many, forms });
  const lacks = (name) => `placeholders: The translation lacks ${name}.`;

  test.each(['%d', '%s', '%(count)s', '{n}', '{files}'])('Arabic spells out 0 to 2: %s', (n) => {
    const forms = ['لا ملفات', 'ملف واحد', 'ملفان', `${n} ملفات`, `${n} ملفًا`, `${n} ملف`];
    expect(plural('ar', `${n} file`, `${n} files`, ...forms)).toEqual([]);
  });

  test('a form for many numbers shows the number', () => {
    expect(plural('de', '%d file', '%d files', 'Datei', 'Dateien')).toEqual([lacks('%d')]);
    expect(plural(undefined, '{n} file', '{n} files', 'Datei', 'Dateien')).toEqual([lacks('{n}')]);
    expect(plural('ja', 'a file', '%d files', 'ファイル')).toEqual([lacks('%d')]);
    expect(plural('ru', 'a file', '%d files', 'файл', '%d', '%d')).toEqual([lacks('%d')]);
  });

  test('the declared rule comes before the usual one', () => {
    const entry = { lang: 'ru', orig: '%d file', plural: '%d files', forms: ['файл', '%d'] };
    expect(faults(entry, { pluralForms: 'nplurals=2; plural=n != 1;' })).toEqual([]);
  });

  test('only the number may go, and the other values keep their places', () => {
    const german = (one) => plural('de', '%d file in %s', '%d files in %s', one, '%d in %s');
    expect(german('eine Datei in %2$s')).toEqual([]);
    expect(german('eine Datei in %s')).toEqual([expect.stringContaining('Number them: %2$s.')]);
    expect(german('%d Datei')).toEqual([lacks('%s')]);
    expect(plural('de', '{who} has a file', '{who} has files', 'hat', '{who}')).toEqual([
      lacks('{who}'),
    ]);
  });

  test('every form is there', () => {
    expect(plural('pl', 'file', 'files', 'plik', 'pliki')).toEqual([
      'plural-forms: The translation fills 2 of the plural forms, and needs 3.',
    ]);
  });
});

test('the length is counted in characters', () => {
  expect(faults({ orig: 'x', forms: ['😀😀😀'] }, { maxLength: 3 })).toEqual([]);
  expect(faults({ orig: 'x', forms: ['abcd'] }, { maxLength: 3 })).toEqual([
    'length: The translation has 4 characters, and may have 3.',
  ]);
});

test('flags and the translator’s note turn a check off', () => {
  expect(check('%s', 'x', { flags: ['no-c-format'] })).toEqual([]);
  expect(check('%s {a}', 'x', { flags: ['no-c-format'] })).toHaveLength(1);
  expect(check('{a}', 'x', { flags: ['no-python-brace-format'] })).toEqual([]);
  expect(check('$a', '$b', { flags: ['sh-format'] })).toHaveLength(1);
  expect(check('% d', 'x', { flags: ['c-format'] })).toHaveLength(1);
  expect(check('[a](/en)', '[a](/de)', { comment: 'Our page. ignore-links' })).toEqual([]);
  expect(check('<b>a</b>', 'a', { flags: ['ignore-markup'] })).toEqual([]);
  expect(check('%s', 'x', { fuzzy: true })).toEqual([]);
});

test('a failure is told in the editor’s language, or as a line of a report', () => {
  const entry = { context: 'c', orig: 'a', plural: '%d', lang: 'de', forms: ['x', 'y'] };
  const [failure] = checkTranslation(entry);
  expect(failureText(failure, ownTranslator('de'))).toBe('In der Übersetzung fehlt %d.');
  expect(failureLine(entry, failure)).toBe(
    'placeholders differ: form 1 of the translation of "a" in context "c" lacks %d.',
  );
});
