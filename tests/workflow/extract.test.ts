import { describe, expect, test } from 'vitest';
import { extractFile } from '../../src/catalog/extract/extract-file.js';
import { translateHtml } from '../../src/catalog/extract/translate-html.js';

const extract = (name, text) => extractFile(Buffer.from(text), name);
const strings = (name, text) =>
  extract(name, text).entries.map(({ context, orig, plural }) =>
    [context && `${context}|`, orig, plural && `/${plural}`].filter(Boolean).join(''),
  );
const notes = (name, text) => extract(name, text).entries.map((entry) => entry.sourceComment);

describe('code', () => {
  test('takes every mark, as a function and as a method, but never __', () => {
    const code = `
      N_('a'); _('b'); __('never'); t._('c'); this.t?._?.('d'); t.__('never'); t!._('e');
      pgettext('menu', 'f'); t.ngettext('g', 'gs', n); npgettext('menu', 'h', 'hs', n);
      other('never'); t[_]('never'); constructor('never');`;
    expect(strings('a.ts', code)).toEqual([...'abcde', 'menu|f', 'g/gs', 'menu|h/hs']);
  });

  test('is not misled by comments, strings and regular expressions', () => {
    const code = `// _('no')\n/* _('no') */ const s = "_('no')", r = /_('no')/; \`_('no') \${_('yes')}\`;`;
    expect(strings('a.js', code)).toEqual(['yes']);
  });

  test('reads escapes, templates, sums, casts and branches', () => {
    const code = String.raw`_('it\'s\n\u00e4'); _(${'`b`'}); _('c' + ('d' + "e")); _('f' as const);
      _(open ? 'g' : 'h'); _(''); _(label);`;
    expect(strings('a.ts', code)).toEqual(["it's\nä", 'b', 'cde', 'f', 'g', 'h']);
    expect(extract('a.ts', code).warnings).toEqual([]);
  });

  test.each([
    ['a.tsx', `const A = <T,>(p: T) => <b title={_('x')}>it's _('no')</b>;`],
    ['a.js', `#!/usr/bin/env node\nexport default <b>{_('x')}</b>;`],
    ['a.ts', `const n = <string>_('x'); enum E { A }`],
    ['a.mts', `@Thing() export class A { constructor(@Inject(B) private b: B) { _('x'); } }`],
    ['a.cjs', `if (done) return; with (a) _('x');`],
    ['a.mjs', `import j from './j.json' with { type: 'json' }; await _('x');`],
  ])('parses %s', (name, code) => {
    expect(strings(name, code)).toEqual(['x']);
  });

  test('warns of a string that is computed', () => {
    const { entries, warnings } = extract('a.ts', "_(`Hi ${name}`);\npgettext(kind, 'x');");
    expect(entries).toEqual([]);
    expect(warnings).toEqual([
      expect.stringMatching(/^a\.ts:1: _\(\) has a computed string/),
      expect.stringMatching(/^a\.ts:2: pgettext\(\)/),
    ]);
  });

  test('gives a note for translators to the next mark only', () => {
    const code = `
      // Not for them.
      // TRANSLATORS: Keep it
      // short.
      const a =
        _('a');
      _('b');
      /**
       * Translators: A verb.
       */
      _('c');
      _(/* TRANSLATORS: Inline. */ 'd');
      // TRANSLATORS: Left over.

      _('e');`;
    expect(notes('a.ts', code)).toEqual([
      'Keep it\nshort.',
      undefined,
      'A verb.',
      'Inline.',
      undefined,
    ]);
  });

  test('names the place of a syntax error, and of a string that cannot be stored', () => {
    expect(() => extract('src/a.ts', `_('a');\nconst = ;`)).toThrow(/^src\/a\.ts:2: Unexpected/);
    expect(() => extract('a.ts', String.raw`_('a\0')`)).toThrow(/^a\.ts:1: .*U\+0000/);
  });
});

describe('SQL', () => {
  test('takes every mark, in any case and with either schema', () => {
    const sql = `select i18n.i18n('a'), I18N('b'), public._('c', 'de'), "i18n"."_"('d'::text),
      i18n.pgettext('menu', 'e'), i18n.ngettext('f', 'fs', count(*)), i18n.npgettext('menu', 'g', 'gs', 2),
      i18n.register_key('h', 'menu', null), i18n.register_key(context => 'menu', orig => 'i'),
      i18n.tx_or_null(('j' || 'k')), other._('no'), my_('no'), _(name), _('no' || name), pgettext(kind, 'no');`;
    const expected = [...'abcd', 'menu|e', 'f/fs', 'menu|g/gs', 'menu|h', 'menu|i', 'jk'];
    expect(strings('a.sql', sql)).toEqual(expected);
  });

  test('is not misled by comments, strings, names, psql commands and copied data', () => {
    const sql = [
      `-- it's _('no')`,
      `/* /* nested */ _('no') */`,
      `select '_(''no'')', $t$ _('no') $t$, 1 as "it's _('no')", a$b$, $1, 'c:\\';`,
      `\\echo it's _('no')`,
      `copy t (a) from stdin;`,
      `it's _('no')`,
      `\\.`,
      `select _('yes');`,
    ].join('\n');
    expect(extract('a.sql', sql).entries).toMatchObject([{ orig: 'yes', locations: ['a.sql:8'] }]);
  });

  test('looks into the bodies of functions and blocks', () => {
    const sql = `create function f() returns text language plpgsql as $body$
      begin
        -- TRANSLATORS: Shown once.
        execute $q$ select _('a') $q$;
        return _($$b$$);
      end $body$;
      do language plpgsql 'begin perform i18n.i18n(''c''); end';`;
    expect(extract('a.sql', sql).entries).toMatchObject([
      { orig: 'a', locations: ['a.sql:4'], sourceComment: 'Shown once.' },
      { orig: 'b', locations: ['a.sql:5'] },
      { orig: 'c', locations: ['a.sql:7'] },
    ]);
  });

  test('warns of a body in another language, and refuses an unclosed quote', () => {
    const python = `create function f() as $$\n# it's\nreturn _("x") $$;`;
    expect(extract('a.sql', python).warnings).toEqual([expect.stringMatching(/^a\.sql:1: /)]);
    expect(() => extract('a.sql', `select 1;\nselect _('a);`)).toThrow(/^a\.sql:2: .*never closed/);
  });
});

describe('HTML', () => {
  const page = `<!doctype html><html><head><title data-i18n>A &amp; B</title></head><body>
    <!-- TRANSLATORS: A heading. -->
    <h1 data-i18n="content" data-i18n-context="page">
      Two
      words
    </h1>
    <p>Dear <span data-i18n="replace">patient</span> {{name}}</p>
    <template><b data-i18n-content="Save">placeholder</b></template>
    <ul><li data-i18n>one<li><i data-i18n-replace>two</i></ul>
    <!-- <b data-i18n>no</b> --><script>'<b data-i18n>no</b>'</script>`;

  test('takes content and replace marks', () => {
    const expected = ['A & B', 'page|Two words', 'patient', 'Save', 'one', 'two'];
    expect(strings('a.html', page)).toEqual(expected);
    expect(extract('a.html', page).entries[1]).toMatchObject({
      sourceComment: 'A heading.',
      locations: ['a.html:3'],
    });
    expect(strings('row.html', '<tr><td data-i18n>cell</td></tr>')).toEqual(['cell']);
  });

  test('puts translations in as text, and leaves the rest', () => {
    const html = translateHtml(page, { pgettext: (context, orig) => `<${context}:${orig}>` });
    expect(html).toContain(
      '<!doctype html><html><head><title data-i18n>&lt;:A &amp; B&gt;</title>',
    );
    expect(html).toContain('"page">&lt;page:Two words&gt;</h1>');
    expect(html).toContain('<p>Dear &lt;:patient&gt; {{name}}</p>');
    expect(html).toContain('<li data-i18n>&lt;:one&gt;<li>&lt;:two&gt;</ul>');
  });

  test('warns of a mark that it cannot translate, and takes the marks within', () => {
    const html = '<p data-i18n>Hi <b data-i18n>you</b></p>\n<input data-i18n>';
    expect(strings('a.html', html)).toEqual(['you']);
    expect(extract('a.html', html).warnings).toEqual([
      expect.stringMatching(/^a\.html:1: The marked <p> holds other elements/),
      'a.html:2: The marked <input> has no text.',
    ]);
  });
});

test.each([
  ['a.ts', '\n_(`Grüße\nzwei`);'],
  ['a.sql', "\nselect _('Grüße\nzwei');"],
  ['a.html', '\n<p data-i18n-content="Grüße\nzwei"></p>'],
])('%s gives the same with a BOM, CRLF, UTF-16 or Windows-1252', (name, text) => {
  const saved = [
    Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`),
    Buffer.from(`\ufeff${text}`, 'utf16le'),
    Buffer.from(text, 'latin1'),
  ];
  for (const bytes of saved) {
    expect(extractFile(bytes, name).entries).toMatchObject([
      { orig: 'Grüße\nzwei', locations: [`${name}:2`] },
    ]);
  }
});
