import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import type { ClientBase } from 'pg';
import { writeWhole } from '../../files/write-files.js';
import { findLayouts } from '../adopt/layouts/find-layouts.js';
import { isBookkeeping } from './doubts.js';
import { draftConfig, type Draft } from './draft.js';
import { movingColumns } from './old-translations.js';
import { askLanguages, confirm, reviewTables, type Ask } from './questions.js';
import { renderJson, renderModule } from './render-config.js';
import { guessSourceLanguage } from './source-language.js';
import { surveyDatabase } from './survey.js';

export interface InitOptions {
  file: string;
  /** Look only in these. Default: in all. */
  schemas?: string[];
  /** Replace the file if it exists. */
  force?: boolean;
  /** Without it, no question is asked. */
  ask?: Ask;
}

const RENDERERS: Record<string, (draft: Draft) => string> = {
  '.ts': renderModule,
  '.mts': renderModule,
  '.js': renderModule,
  '.mjs': renderModule,
  '.json': renderJson,
};

async function reading<Result>(client: ClientBase, work: () => Promise<Result>): Promise<Result> {
  await client.query(
    'begin read only; set local search_path = pg_catalog, pg_temp; set local jit = off',
  );
  try {
    return await work();
  } finally {
    await client.query('rollback').catch(() => {});
  }
}

/** No transaction stays open while it waits for an answer. */
async function draftFrom(client: ClientBase, { schemas, ask }: InitOptions): Promise<Draft> {
  const [survey, layouts, guess] = await reading(client, async () => {
    const survey = await surveyDatabase(client, schemas);
    const layouts = await findLayouts(client, survey.tables, ({ usable }) => usable);
    return [survey, layouts, await guessSourceLanguage(client, layouts)] as const;
  });
  const inUse = layouts.filter(({ table }) => !isBookkeeping(table));
  const found = [...new Set(inUse.flatMap(({ places }) => places.map(({ lang }) => lang)))].sort();
  const guessed = {
    sourceLanguage: guess.lang,
    languages: found.filter((lang) => lang !== guess.lang),
  };
  const languages = ask ? await askLanguages(guess.lang, found, ask) : guessed;
  const moving = await reading(client, () =>
    movingColumns(client, inUse, languages.sourceLanguage),
  );
  const draft = draftConfig(survey, layouts, moving, languages);
  return guess.note && !ask ? { ...draft, notes: [guess.note, ...draft.notes] } : draft;
}

/** Drafts a config from the tables of a database, and writes it. */
export async function init(client: ClientBase, options: InitOptions): Promise<Draft> {
  const { file, force, ask } = options;
  const render = RENDERERS[extname(file).toLowerCase()];
  if (!render) throw new Error(`Cannot write ${file}: a config ends in .ts, .js, .mjs or .json.`);
  if (existsSync(file) && !force && !(ask && (await confirm(ask, `Replace ${file}?`, false)))) {
    throw new Error(`${file} exists. Name another file with --config, or replace it with --force.`);
  }
  const found = await draftFrom(client, options);
  const draft = ask ? await reviewTables(found, ask) : found;
  await writeWhole(file, render(draft));
  return draft;
}
