import { Linter } from 'eslint';
import { expect, test } from 'vitest';
import { generatorImports } from '../../scripts/generator-imports.js';

const config = {
  files: ['**/*.ts'],
  plugins: { layout: { rules: { imports: generatorImports } } },
  rules: { 'layout/imports': 'error' },
};

test.each([
  ['language/plurals/a.ts', '../tags.js', true],
  ['language/a.ts', 'node:fs', false],
  ['language/a.ts', '../text/quote.js', false],
  ['config/a.ts', 'zod', true],
  ['config/a.ts', '../features/core/index.js', false],
  ['text/a.ts', '../generate.js', false],
  ['features/rows/a.ts', './b.js', true],
  ['features/rows/a.ts', '../feature.js', true],
  ['features/rows/a.ts', '../keys/index.js', true],
  ['features/rows/a.ts', '../views/resolved-text.js', false],
  ['features/rows/a.ts', '../../install-plan.js', false],
  ['features/rows/a.ts', '../../steps/index.js', false],
  ['features/storage/a.ts', '../../steps/index.js', true],
  ['steps/a.ts', '../features/core/index.js', false],
  ['a.ts', './features/core/settings.js', false],
  ['a.ts', '../src/index.js', false],
  ['a.ts', 'pg', false],
  ['a.ts', 'pg-gettext/client', false],
])('generator/%s may import %s: %s', (file, path, allowed) => {
  const code = `import '${path}'; export * from '${path}'; export { a } from '${path}'; import('${path}')`;
  const messages = new Linter().verify(code, config, `generator/${file}`);
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(
    Array(allowed ? 0 : 4).fill('layout/imports'),
  );
});
