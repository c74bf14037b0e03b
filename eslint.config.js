import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { generatorImports } from './scripts/generator-imports.js';

/** Refuses the imports whose path matches, static or dynamic. */
function refuseImports(path, message) {
  const selector = `ImportExpression > Literal[value=/${path.source.replaceAll('\\/', '\\x2f')}/]`;
  return {
    'no-restricted-imports': ['error', { patterns: [{ regex: path.source, message }] }],
    'no-restricted-syntax': ['error', { selector, message }],
  };
}

export default defineConfig(
  { ignores: ['dist', 'sql-out', '.cache'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/consistent-type-imports': 'error',
    },
  },
  {
    files: ['{generator,src}/**/*.{ts,tsx}'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    rules: refuseImports(
      /(^|\/)generator\/(?!index\.js$|language\/)/,
      'Reach the generator through generator/index.ts or generator/language/.',
    ),
  },
  {
    files: ['src/client/**/*.ts'],
    rules: refuseImports(
      /^(?!\.\/[\w-]|\.\.\/\.\.\/generator\/language\/|(pg|node:async_hooks|node:timers\/promises)$)/,
      'Applications bundle the client: it imports only itself, generator/language/ and pg.',
    ),
  },
  {
    files: ['generator/**/*.ts'],
    plugins: { layout: { rules: { imports: generatorImports } } },
    rules: { 'layout/imports': 'error' },
  },
);
