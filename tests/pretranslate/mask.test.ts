import { expect, test } from 'vitest';
import { mask } from '../../src/catalog/pretranslate/mask.js';

test.each([
  ['Hi %s, {name}: 5%%', 'HI %s, {name}: 5%%'],
  ['  a <a href="/x?a=%s">b</a><br>\n', '  A <a href="/x?a=%s">B</a><br>\n'],
  ['fish & chips < 5 &euro;', 'FISH & CHIPS < 5 &euro;'],
  ['see https://a.org/b, [c](/d) or `ls`', 'SEE https://a.org/b, [C](/d) OR `ls`'],
  ['a\r\n\n  b', 'A\r\n\n  B'],
  ['a <x0/> $1 $&', 'A <x0/> $1 $&'],
  [
    "😀 {n, plural, one {# file} other {# '{a}' of {who}}} left",
    "😀 {n, plural, one {# FILE} other {# '{a}' OF {who}}} LEFT",
  ],
])('an engine that shouts turns %j into %j', (source, draft) => {
  const { html, restore } = mask(source);
  expect(html).not.toMatch(/[%{}\n]/);
  expect(restore(html.toUpperCase())).toBe(draft);
});

test('values that change places are numbered', () => {
  expect(mask('line %d: %s').restore('<x1/>: Zeile <x0/>')).toBe('%2$s: Zeile %1$d');
  expect(mask('{} of {}').restore('<x1/> の <x0/>')).toBe('{1} の {0}');
});

test('what an HTML parser does to the text is undone', () => {
  expect(mask('the %s').restore(' l&#39;<x0></x0> &#x1F600;')).toBe("l'%s 😀");
  expect(mask('the {n, number}').restore("l'<x0/>")).toBe("l''{n, number}");
});

test.each(['', 'nada', '<x0/><x0/>', '<x0/><x1/>'])('the answer %j is refused', (answer) => {
  expect(mask('Hi %s').restore(answer)).toBeUndefined();
});

test('a text with no word is not sent', () => {
  expect(mask('%s: 42').html).toBeUndefined();
});
