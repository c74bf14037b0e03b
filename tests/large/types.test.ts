import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { checkConfig } from '../../generator/config/check-config.js';
import { typeDeclarations } from '../../generator/type-declarations.js';
import { createFolder } from '../harness/fixtures.js';

test('the types admit the languages and columns of the config, and no others', () => {
  const model = checkConfig({
    languages: ['de-at'],
    fallbacks: { gsw: ['de'] },
    tables: [
      { table: 'item', translate: ['name'] },
      { table: 'film', translate: [{ column: 'title', langAs: 'lang', allAs: 'titles' }] },
      { schema: 'shop', table: 'item', translate: [{ column: 'name', as: 'a "b"\n' }] },
    ],
  });
  const folder = createFolder({
    'types.ts': typeDeclarations(model),
    'use.ts': `import type { Language, TranslatedColumn, TranslatedRow } from './types';
      export const known: Language[] = ['en', 'de_AT', 'gsw', 'de'];
      export const column: TranslatedColumn<'shop.v_item'> = 'a "b"\\n';
      export const row: TranslatedRow<'v_item', { id: number }> = { id: 1, l10n_name: null };
      export const film: TranslatedRow<'v_film', {}> = { l10n_title: 'a', lang: 'de', titles: { de: 'a' } };
      export const titles: TranslatedRow<'v_film', {}>['titles'] = null;
      export const unknown: Language = 'fr';
      export const source: TranslatedColumn<'v_item'> = 'name';`,
  });
  const options = { strict: true, types: [], lib: ['lib.es5.d.ts'], skipLibCheck: true };
  const program = ts.createProgram([join(folder, 'use.ts')], options);
  const refused = ts
    .getPreEmitDiagnostics(program)
    .map(({ file, start, length }) => file?.text.slice(start, start + length));
  expect(refused).toEqual(['titles', 'unknown', 'source']);
});
