import { expect, test } from 'vitest';
import { placeholderProblem } from '../../src/catalog/exchange/placeholders.js';

const problem = (orig, trans, more = {}) =>
  placeholderProblem({ context: '', orig, forms: [trans], ...more });

test.each([
  ['%s of %d', '%2$d: %1$s'],
  ['%-10s', '%-12s'],
  ['%d', '%Id'],
  ['100% sure', '100 % sicher'],
  ['{name}', '{name}, {name}'],
  ['%s', ''],
])('%j and %j agree', (orig, trans) => {
  expect(problem(orig, trans)).toBeUndefined();
});

test.each([
  ['Hi %s', 'Hallo', 'lacks %s'],
  ['%s %s', '%s', 'lacks %s'],
  ['%d', '%s', 'lacks %d and adds %s'],
  ['%(user)s', '%(Benutzer)s', 'lacks %(user)s and adds %(Benutzer)s'],
  ['{name}', '{Name}', 'lacks {name} and adds {Name}'],
  ['{{n}}', '{n}', 'lacks {{n}} and adds {n}'],
  ['%I of $1', 'von', 'lacks %I and lacks $1'],
])('%j and %j differ', (orig, trans, difference) => {
  expect(problem(orig, trans)).toContain(difference);
});

test('a plural form may leave out the number, and nothing else', () => {
  const plural = { plural: '%d files in %s' };
  expect(problem('%d file in %s', 'eine Datei in %s', plural)).toBeUndefined();
  expect(problem('%d file in %s', 'eine Datei', plural)).toContain('lacks %s');
});

test('no-c-format turns the check off', () => {
  expect(problem('5%off', '5 % Rabatt', { flags: ['no-c-format'] })).toBeUndefined();
});
