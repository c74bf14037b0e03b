import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import type { ClientBase } from 'pg';
import { writeWhole } from '../../files/write-files.js';
import { draftConfig, type Draft } from './draft.js';
import { confirm, reviewDraft, type Ask } from './questions.js';
import { renderJson, renderModule } from './render-config.js';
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

/** Drafts a config from the tables of a database, and writes it. */
export async function init(client: ClientBase, options: InitOptions): Promise<Draft> {
  const { file, schemas, force, ask } = options;
  const render = RENDERERS[extname(file).toLowerCase()];
  if (!render) throw new Error(`Cannot write ${file}: a config ends in .ts, .js, .mjs or .json.`);
  if (existsSync(file) && !force && !(ask && (await confirm(ask, `Replace ${file}?`, false)))) {
    throw new Error(`${file} exists. Name another file with --config, or replace it with --force.`);
  }
  const found = draftConfig(await surveyDatabase(client, schemas));
  const draft = ask ? await reviewDraft(found, ask) : found;
  await writeWhole(file, render(draft));
  return draft;
}
