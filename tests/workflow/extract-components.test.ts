import { expect, test } from 'vitest';
import { extractFile } from '../../src/catalog/extract/extract-file.js';
import { parseKeywords } from '../../src/catalog/extract/marks.js';

const extract = (name, text, marks?) => extractFile(Buffer.from(text), name, parseKeywords(marks));

function found(name, text, marks?) {
  const { entries, warnings } = extract(name, text, marks);
  expect(warnings).toEqual([]);
  return entries.map(({ context, orig, plural }) =>
    [context, orig, plural].filter(Boolean).join('|'),
  );
}

test('a Vue component: scripts, interpolations and directives', () => {
  const text = `<template>
  <textarea :placeholder="_('a')" title="_('no')" /> It's _('no')
  <Select v-for="(x, i) of [_('b of c')]" @click="n++; say(t('d'))" :class="{ on: n > 1, x: _('e') }">
    <template #row="{ label = _('f') }">{{ n < 2 ? $ngettext('g', 'gs', n) : _("h &amp; i") }}</template>
  </Select>
  <!-- {{ _('no') }} -->
</template>
<script setup lang="ts" generic="T extends Map<string, number>">
import { _ as t } from './i18n';
const label = <string>t('j {{ _("no") }}');
</script>
<style>a::after { content: "{{ _('no') }}" }</style>`;
  expect(found('a.vue', text)).toEqual([
    'a',
    'b of c',
    'd',
    'e',
    'f',
    'g|gs',
    'h & i',
    'j {{ _("no") }}',
  ]);
});

test('a Svelte component: scripts, attributes and blocks', () => {
  const text = `<script context="module">export const a = N_('a');</script>
<script lang="ts">const { pgettext: p } = translator; $: b = _('b') as string;</script>
<p title="It's {_('c }')}" on:click={() => { say(p('d', 'e')); }} {...{ x: _('f') }}>Don't _('no')</p>
{#if x.replace(/'/, '') === _('g')}{$_('h')}{:else if _('i')}{@html \`<b>\${_('j')}}</b>\`}{/if}
{#each [_('k')] as { id = 1 }, n (id)}{@const y = _('l')}{/each}{#await load(_('m')) then v}{/await}
<!-- {_('no')} --><style>p { content: "_('no')" }</style>`;
  expect(found('a.svelte', text)).toEqual([
    'a',
    'b',
    'c }',
    'd|e',
    'f',
    'g',
    'h',
    'i',
    'j',
    'k',
    'l',
    'm',
  ]);
});

test("a page: its scripts and handlers beside its data-i18n, and no script's data", () => {
  const text = `<h1 data-i18n>a</h1><script src="x.js"></script>
<SCRIPT type=module>if (1 < 2) say(_('b'))</SCRIPT>
<script type="application/json">{ "x": _('no') }</script><!-- <script>_('no')</script> -->
<button onclick="return confirm(_(&quot;c&quot;))">_('no')</button>`;
  expect(found('a.html', text)).toEqual(['a', 'b', 'c']);
});

test.each([
  ['a.vue', `<template>\n<!-- TRANSLATORS: Note. -->\n<a :b="_('x')" />\n</template>`],
  ['a.svelte', `\n<!-- TRANSLATORS: Note. -->\n{#if _('x')}{/if}`],
  ['a.html', `<script>\n// TRANSLATORS: Note.\n_('x')</script>`],
])('%s gives lines and notes', (name, text) => {
  expect(extract(name, text).entries).toMatchObject([
    { locations: [`${name}:3`], sourceComment: 'Note.' },
  ]);
});

test("a component's broken script stops the run, and a page's is a warning", () => {
  const text = `\n<script>\nconst a = {% value %}; _('x')</script>`;
  expect(() => extract('a.vue', text)).toThrow(/^a.vue:3: /);
  expect(extract('a.njk', text).warnings).toEqual([
    expect.stringMatching(/^a.njk:3: This does not read as JavaScript/),
  ]);
});

test.each([
  `t('a'); import { _ as t, __ as u } from 'x'; u('no'); other.t('no');`,
  `const { N_: mark } = require('x'); mark('a');`,
  `function f({ _: say }) { return say('a'); }`,
  `const t = translator._.bind(translator), s = '_'; t('a'); s('no');`,
  `import { gettext as _ } from 'x'; _('a');`,
])('follows the renaming in %s', (code) => {
  expect(found('a.ts', code)).toEqual(['a']);
});

test("takes the config's marks in code and in SQL", () => {
  const marks = ['$t', 'tr', 'tn:2,3', 'inContext:2,1c'];
  const code = `import { tr as x } from 'y'; this.$t('a'); x('b'); tn(n, 'c', 'cs'); inContext('d', 'e');`;
  expect(found('a.js', code, marks)).toEqual(['a', 'b', 'c|cs', 'd|e']);
  expect(found('a.js', code)).toEqual([]);
  expect(found('a.sql', `select app.TR('a'), inContext('b', 'c')`, marks)).toEqual(['a', 'b|c']);
});

test.each([
  ['a.html', `${'<div>'.repeat(12_000)}<p data-i18n>a</p>`],
  ['a.ts', `_(${'"a" + '.repeat(20_000)}"b")`],
])('%s, nested too deeply, is refused by name', (name, text) => {
  expect(() => extract(name, text)).toThrow(`${name}:1: `);
});
