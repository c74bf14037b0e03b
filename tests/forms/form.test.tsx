import { Hono } from 'hono';
import { N_, translationsFromCatalogs } from 'pg-gettext';
import * as forms from 'pg-gettext/forms';
import { describe, expect, test } from 'vitest';
import { Visitor } from './visitor.js';

const { booleanField, choiceField, dateField, dateTimeField, decimalField } = forms;
const { integerField, multipleChoiceField, stringField } = forms;
const choices = ['red', 'green'].map((value) => ({ value, label: value }));
const numbers = [0, 1.5].map((value) => ({ value, label: String(value) }));

/** Serves one form, and keeps what its controller read. */
function serve(options, appOptions = {}) {
  const form = forms.createForm({ id: 'test', ...options });
  const read = [];
  const app = forms.createFormsApp({
    views: [{ id: 'index', render: async (r) => ({ title: 'Test', body: await form.render(r) }) }],
    controllers: [
      {
        id: 'index',
        async run(request) {
          read.push(await form.read(request));
          return { redirect: '/', message: N_('Thank you') };
        },
      },
    ],
    ...appOptions,
  });
  const visitor = new Visitor(app.request);
  return { read, visitor, open: (query = '', init) => visitor.request(`/${query}`, init) };
}

async function send(field, value) {
  const { open, read } = serve({ fields: { x: field } });
  const page = await (await open()).submit(value === undefined ? {} : { x: value });
  return read.length > 0 ? read[0].values.x : { error: page.errors[0] };
}

describe('a field decodes to its type', () => {
  test.each([
    [stringField(), ' a\r\nb ', ' a\nb '],
    [stringField(), '', ''],
    [stringField({ maxLength: 2 }), '😀😀', '😀😀'],
    [integerField(), ' -12 ', -12],
    [integerField(), '', null],
    [decimalField(), '12345678901234567890.1234567890', '12345678901234567890.1234567890'],
    [decimalField({ scale: 1 }), '1.50', '1.50'],
    [booleanField(), 'true', true],
    [booleanField({ initial: true }), [], false],
    [dateField(), '2032-02-29', '2032-02-29'],
    [dateTimeField(), '2031-12-24T18:30', '2031-12-24T18:30:00'],
    [choiceField({ choices }), 'red', 'red'],
    [choiceField({ choices }), undefined, null],
    [choiceField({ choices: numbers }), '0', 0],
    [choiceField({ choices: numbers, initial: 1.5, widget: forms.radioButtons() }), undefined, 1.5],
    [choiceField({ choices: [{ value: false, label: 'no' }] }), 'false', false],
    [multipleChoiceField({ choices: numbers, initial: [0, 1.5] }), undefined, [0, 1.5]],
    [multipleChoiceField({ choices }), 'red', ['red']],
    [multipleChoiceField({ choices }), ['red', 'green', 'red'], ['red', 'green']],
    [multipleChoiceField({ choices }), [], []],
    [stringField({ initial: 'mine', attributes: { disabled: true } }), 'forged', 'mine'],
  ])('case %#', async (field, sent, value) => expect(await send(field, sent)).toEqual(value));
});

describe('a field refuses bad input', () => {
  test.each([
    [stringField({ required: true }), '', 'Fill in this field.'],
    [stringField({ maxLength: 2 }), 'abc', 'Enter at most 2 characters.'],
    [stringField(), 'a\0', 'The text must not hold a NUL character.'],
    [integerField(), '1.5', 'Enter a whole number.'],
    [integerField(), '0x10', 'Enter a whole number.'],
    [integerField({ min: 1, max: 9 }), '10', 'Enter a number from 1 to 9.'],
    [integerField(), '9007199254740993', expect.stringContaining('Enter a number from')],
    [decimalField(), '1,234', 'Enter a number, such as 1234.5.'],
    [decimalField(), '.', 'Enter a number, such as 1234.5.'],
    [decimalField({ scale: 2 }), '1.005', 'Enter at most 2 decimal places.'],
    [decimalField({ scale: 2 }), '1e-3', 'Enter at most 2 decimal places.'],
    [booleanField({ required: true }), [], 'Fill in this field.'],
    [dateField(), '2031-02-29', 'Enter a date, such as 2031-12-24.'],
    [dateField(), '2031-13-01', 'Enter a date, such as 2031-12-24.'],
    [dateTimeField(), '2031-12-24T24:30', expect.stringContaining('a date and a time')],
    [choiceField({ choices, required: true }), undefined, 'Make a choice.'],
    [choiceField({ choices, initial: 'blue' }), 'blue', '“blue” is not one of the choices.'],
    [multipleChoiceField({ choices }), ['red', 'blue'], '“blue” is not one of the choices.'],
  ])('case %#', async (field, sent, error) => expect(await send(field, sent)).toEqual({ error }));
});

test('each type has its default widget, and takes attributes', async () => {
  const fields = {
    short: stringField({ maxLength: 9, attributes: { placeholder: 'x' } }),
    long: stringField(),
    integer: integerField(),
    flag: booleanField(),
    day: dateField(),
    time: dateTimeField(),
    one: choiceField({ choices }),
    many: multipleChoiceField({ choices }),
    radio: choiceField({ choices, widget: forms.radioButtons() }),
  };
  const page = await serve({ fields }).open();
  const drawn = Object.keys(fields).map((name) => page.control(name));
  expect(drawn.map(({ tag, attributes }) => attributes.type ?? tag).join(' ')).toBe(
    'text textarea number checkbox date datetime-local select checkbox radio',
  );
  expect(drawn[0].attributes.placeholder).toBe('x');
});

test('initial values and choices may be functions of the request', async () => {
  const who = ({ params }) => params.get('who');
  const field = choiceField({
    initial: who,
    choices: async (request) => [...choices, { value: who(request), label: 'You' }],
  });
  const page = await serve({ fields: { field } }).open('?who=me');
  expect(page.value('field')).toBe('me');
});

test('a failed form comes back with its values and errors, but for a password', async () => {
  const { open, read } = serve({
    fields: {
      note: stringField({ initial: 'old' }),
      age: integerField(),
      colours: multipleChoiceField({ choices, initial: ['red'] }),
      secret: stringField({ widget: forms.passwordInput() }),
    },
  });
  const typed = { note: '\n</textarea><script>', age: 'ten', colours: 'green', secret: 'hunter2' };
  const page = await (await open()).submit(typed);
  expect([page.status, page.errors]).toEqual([422, ['Enter a whole number.']]);
  expect(page.control('age').attributes).toMatchObject({ value: 'ten', 'aria-invalid': 'true' });
  expect(page.html).not.toMatch(/hunter2|<script>/);

  const done = await page.submit({ age: '10' });
  expect(read[0].values).toEqual({ note: typed.note, age: 10, colours: ['green'], secret: '' });
  expect(done.notice).toBe('Thank you');
  expect((await open()).notice).toBe('');
});

test('a hidden field keeps its line breaks and percent signs', async () => {
  const initial = 'a\nb\r\nc\r%0A 100%';
  expect(await send(stringField({ initial, widget: forms.hiddenInput() }))).toBe(initial);
});

test('labels, choices, errors and messages are translated, over the package’s own', async () => {
  const german = { Colour: 'Farbe', red: 'rot', 'Thank you': 'Danke', Save: 'Ablegen' };
  const entries = Object.entries(german).map(([orig, text]) => ({
    context: '',
    orig,
    forms: [text],
  }));
  const translations = translationsFromCatalogs([{ lang: 'de', entries }]);
  const { open } = serve(
    { fields: { colour: choiceField({ label: 'Colour', choices, required: true }) } },
    { translator: () => translations.translator('de-AT') },
  );
  const page = await (await open()).submit();
  expect(page.all('html')[0].attributes.lang).toBe('de-AT');
  expect([page.texts('label'), page.texts('option'), page.texts('button'), page.errors]).toEqual([
    ['Farbe'],
    ['', 'rot', 'green'],
    ['Ablegen'],
    ['Treffen Sie eine Auswahl.'],
  ]);
  expect((await page.submit({ colour: 'red' })).notice).toBe('Danke');
});

test('each script and style is included once, and the library serves its own', async () => {
  const suggested = () => stringField({ widget: forms.suggestInput('/names') });
  const { open, visitor } = serve({
    fields: { a: suggested(), b: suggested() },
    scripts: ['/own.js', '/own.js', '/_forms/suggest.js'],
    styles: ['/own.css'],
  });
  const page = await open();
  const scripts = page.all('script').map(({ attributes }) => attributes.src);
  expect(scripts).toEqual(['/own.js', '/_forms/suggest.js']);
  const styles = page.all('link').map(({ attributes }) => attributes.href);
  expect(styles).toEqual(['/_forms/forms.css', '/own.css']);
  expect((await visitor.request(scripts[1])).headers.get('content-type')).toMatch(/javascript/);
});

test('a form picks its renderer by id, and a custom one overrides a part', async () => {
  const fields = { name: stringField() };
  const renderers = { bare: { buttons: (buttons) => <footer>{buttons}</footer> } };
  const buttons = [forms.submitButton({ icon: '/ok.svg' }), forms.cancelButton('/back')];
  const open = (renderer) => serve({ fields, buttons, renderer }, { renderers }).open();

  expect((await open('table')).all('table')[0].all('textarea')).toHaveLength(1);
  const bare = await open('bare');
  expect(bare.all('.field')).toHaveLength(1);
  const drawn = bare.all('footer')[0].all();
  expect(drawn.map(({ tag, attributes }) => attributes.src ?? attributes.href ?? tag)).toEqual([
    'button',
    '/ok.svg',
    '/back',
  ]);
  const onError = (error) => new Response(error.message);
  const unknown = await serve({ fields, renderer: 'fancy' }, { onError }).open();
  expect(unknown.text).toBe('No renderer has the id "fancy". There are: default, table.');
});

test('of the views with one id, the one whose selector fits best answers', async () => {
  const { and, or, not, loggedIn, hasParams, hasRole } = forms;
  const view = (title, select, id = 'index') => ({
    id,
    select,
    render: () => ({ title, body: '' }),
  });
  const app = forms.createFormsApp({
    views: [
      view('chief', and(loggedIn, or(hasRole('admin'), hasRole('owner')))),
      view('search', and(loggedIn, hasParams('q', 'page'))),
      view('member', loggedIn),
      view('anybody'),
      view('welcome', not(loggedIn), 'welcome'),
    ],
    user: ({ req }) => req.query('as') && { name: 'x', roles: [req.query('as')] },
  });
  const open = (path) => new Visitor(app.request).request(path);
  const paths = [
    '/',
    '/?as=clerk',
    '/?as=owner',
    '/?as=clerk&q=',
    '/?as=clerk&q=&page=',
    '/welcome',
  ];
  const titles = await Promise.all(paths.map(async (path) => (await open(path)).texts('h1')[0]));
  expect(titles).toEqual(['anybody', 'member', 'chief', 'member', 'search', 'welcome']);
  expect((await open('/welcome?as=clerk')).status).toBe(403);
  expect((await open('/nothing')).status).toBe(404);
});

test('a post needs this browser’s token, a form and a modest size', async () => {
  const { open, read, visitor } = serve({ fields: { x: stringField() } }, { maxBodyBytes: 500 });
  const page = await open();
  const others = await new Visitor(visitor.send).request('/');
  const answers = [
    await page.submit({ _csrf: [] }),
    await page.submit({ _csrf: others.value('_csrf') }),
    await page.submit({}, { headers: { 'Sec-Fetch-Site': 'same-site' } }),
    await page.submit({ x: 'x'.repeat(500) }),
    await open('', { method: 'POST', body: '{}' }),
  ];
  expect(answers.map(({ status }) => status)).toEqual([403, 403, 403, 413, 400]);
  expect(read).toEqual([]);
});

test.each([
  [
    {
      layout: ({ fields, buttons }) => (
        <div>
          {fields}
          {buttons}
        </div>
      ),
    },
  ],
  [{ layout: ({ fields }) => fields }],
  [{ fields: (fields) => fields.map((field) => <section>{field}</section>) }],
])('a renderer can place its fields as they are (%#)', async (renderer) => {
  const page = await serve({
    renderer,
    fields: { x: integerField({ label: 'Age <1>', initial: 7 }) },
  }).open();
  expect([page.texts('label'), page.value('x')]).toEqual([['Age <1>'], '7']);
  expect((await page.submit({ x: 'ten' })).errors).toEqual(['Enter a whole number.']);
});

test('under a mount, the index answers with and without a slash, and other routes stay reachable', async () => {
  const views = [{ id: 'index', render: () => ({ title: 'Index', body: '' }) }];
  const site = new Hono()
    .route('/admin', forms.createFormsApp({ views }))
    .get('/admin/own/', (context) => context.html('<h1>Own</h1>'));
  const visitor = new Visitor(site.request);
  const pages = await Promise.all(
    ['/admin', '/admin/', '/admin/own/'].map((path) => visitor.request(path)),
  );
  expect(pages.flatMap((page) => page.texts('h1'))).toEqual(['Index', 'Index', 'Own']);
  expect((await visitor.request(pages[1].all('link')[0].attributes.href)).status).toBe(200);
});
