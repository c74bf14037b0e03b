// `make bench-editor`: what a page of the editor's list costs with 5,000 keys and with 500,000.
// ARGS=N sets the larger size. A page is timed over HTTP, from the request to its last byte.
import { readFileSync } from 'node:fs';
import { startEditor, type Editor } from '../src/editor/server.js';
import { TestDatabase } from '../tests/harness/database.js';
import { startServer } from '../tests/harness/server.js';
import { median, timed } from './statistics.js';

const SMALL = 5000;
const LARGE = Number(process.argv[2] ?? 500_000);
const TARGET = 5;
const ROUNDS = 15;
/** Fewer rounds are enough for a page that takes this long. */
const SLOW_MS = 200;
const FULL = 25;

interface Case {
  name: string;
  /** Set for a page that has no target for its ratio. */
  path?: string;
  query(keys: number): string;
  /** How many strings the page must show. */
  shows: number;
}

const CASES: Case[] = [
  { name: 'first page', query: () => '', shows: FULL },
  { name: 'a page in the middle', query: (keys) => `after=${keys / 2}`, shows: FULL },
  { name: 'last page of the keys', query: (keys) => `after=${keys - FULL}`, shows: FULL },
  { name: 'previous page, deep', query: (keys) => `before=${keys - 100}`, shows: FULL },
  { name: 'missing (1 in 10)', query: () => 'state=missing', shows: FULL },
  { name: 'missing, deep', query: (keys) => `state=missing&after=${keys - 1000}`, shows: FULL },
  { name: 'fuzzy (10 in all)', query: () => 'state=fuzzy', shows: 10 },
  { name: 'stale (10 in all)', query: () => 'state=stale', shows: 10 },
  { name: 'one context (10 in all)', query: () => 'context=rare', shows: 10 },
  { name: 'one table (10 rows)', query: () => 'table=public.kind', shows: 10 },
  { name: 'a perRow table', query: () => 'table=public.product', shows: FULL },
  { name: 'search (1 in 50)', query: () => 'q=word7x', shows: FULL },
  { name: 'missing (1 in all)', query: () => 'lang=fr&state=missing', shows: 1 },
  { name: 'search (1 in all)', query: () => 'q=needle', shows: 1 },
];

const OTHER_PAGES: Case[] = [
  { name: 'Languages page', path: '', query: () => '', shows: 0 },
  { name: 'Languages page, with its counts', path: '', query: () => 'counted=yes', shows: 0 },
  { name: 'failing a check (none)', path: 'strings', query: () => 'state=failing', shows: 0 },
  { name: 'recent changes', path: 'history', query: () => '', shows: 0 },
];

/** German lacks a tenth, and French one key. Ten keys, evenly spread, are special. The
 * perRow table is small, so that its constant cost does not flatter the ratios. */
const fill = (keys: number): string => `
  insert into i18n.i18n_keys (orig, context)
  select format('word%sx entry %s%s', n % 50, md5(n::text), case n when ${keys} then ' needle' end),
    case when n % ${keys / 10} = 1 then 'rare' else '' end
  from generate_series(1, ${keys}) as n;
  insert into i18n.i18n_translations (lang, context, orig, trans, fuzzy)
  select lang, context, orig, lang || ' ' || md5(orig), lang = 'de' and context = 'rare'
  from i18n.i18n_keys, unnest('{de,fr}'::text[]) as lang
  where case lang when 'de' then id % 10 <> 0 else id <> ${keys} end;
  insert into kind select id, orig from i18n.i18n_keys where context = 'rare';
  insert into product select n, 'product ' || n from generate_series(1, 100) as n;
  select i18n.upd_row_tx(row_ref, 'fr', 'produit') from i18n.v_row_texts;
  select i18n.upd_row_tx(row_ref, 'de', 'Produkt', 'earlier') from i18n.v_row_texts where orig like '%0'`;

/** Taken from the docs, so that a recipe which no longer fits the search shows here. */
const [SEARCH_INDEXES = ''] =
  /create extension pg_trgm[^`]+/.exec(
    readFileSync(new URL('../docs/editor.md', import.meta.url), 'utf8'),
  ) ?? [];

interface Site {
  keys: number;
  editor: Editor;
  cookie: string;
}

async function logIn(editor: Editor, databaseUrl: string): Promise<string> {
  const cookiesOf = ({ headers }: Response): string =>
    headers
      .getSetCookie()
      .map((line) => line.split(';')[0])
      .join('; ');
  const form = await fetch(`${editor.url}login`);
  const _csrf = /name="_csrf" value="([^"]+)"/.exec(await form.text())?.[1] ?? '';
  const { username: role, password } = new URL(databaseUrl);
  const body = new URLSearchParams({ _csrf, role, password });
  const headers = { cookie: cookiesOf(form) };
  return cookiesOf(await fetch(form.url, { method: 'POST', body, headers, redirect: 'manual' }));
}

async function openSite(database: TestDatabase, keys: number): Promise<Site> {
  await database.owner.run(`
    create table kind (id integer primary key, name text);
    create table product (id integer primary key, name text)`);
  await database.install({
    languages: ['de', 'fr'],
    tables: [
      { table: 'kind', translate: [{ column: 'name', context: 'rare' }] },
      { table: 'product', key: ['id'], perRow: true, translate: ['name'] },
    ],
  });
  await database.owner.run(fill(keys));
  await database.admin.run('vacuum analyze');
  const editor = await startEditor({ database: database.url, port: 0 });
  return { keys, editor, cookie: await logIn(editor, database.url) };
}

async function loadPage(
  { editor, cookie, keys }: Site,
  { name, path = 'strings', query, shows }: Case,
): Promise<void> {
  const url = `${editor.url}${path}?${query(keys)}&lang=de`;
  const response = await fetch(url, { headers: { cookie }, redirect: 'manual' });
  if (!response.ok) throw new Error(`"${name}" got the status ${response.status}.`);
  const html = await response.text();
  const shown = html.split('name="entry"').length - 1;
  if (shown !== shows)
    throw new Error(`"${name}" shows ${shown} strings at ${keys} keys, not ${shows}.`);
}

/** The two sizes take turns, so that a busy machine slows both. */
async function report(sites: Site[], page: Case): Promise<void> {
  const samples = sites.map((): number[] => []);
  const warmUp = await timed(() => Promise.all(sites.map((site) => loadPage(site, page))));
  for (let round = 0; round < (warmUp > SLOW_MS ? ROUNDS / 3 : ROUNDS); round++) {
    for (const [index, site] of sites.entries()) {
      samples[index]?.push(await timed(() => loadPage(site, page)));
    }
  }
  const [small = NaN, large = NaN] = samples.map(median);
  const figures = [small, large, large / small].map((figure) => figure.toFixed(1));
  const verdict = `≤ ${TARGET}: ${large / small <= TARGET ? 'met' : 'missed'}`;
  console.log(
    `| ${page.name} | ${figures.join(' | ')} | ${page.path === undefined ? verdict : 'none'} |`,
  );
}

if (!Number.isInteger(LARGE / 10) || LARGE < SMALL) {
  throw new Error(`The size must be a multiple of 10, and at least ${SMALL}.`);
}
const server = await startServer();
const databases: TestDatabase[] = [];
const sites: Site[] = [];
try {
  for (const keys of [SMALL, LARGE]) {
    const database = await TestDatabase.create(server.url);
    databases.push(database);
    sites.push(await openSite(database, keys));
  }
  const [small, large] = [SMALL, LARGE].map((keys) => `${keys.toLocaleString('en')} keys, ms`);
  console.log(`| page | ${small} | ${large} | ratio | target |\n|---|--:|--:|--:|---|`);
  for (const page of CASES) await report(sites, page);
  for (const page of OTHER_PAGES) await report(sites, page);
  for (const { owner } of databases) await owner.run(SEARCH_INDEXES);
  await report(sites, {
    name: 'search (1 in all), trigram indexes',
    query: () => 'q=needle',
    shows: 1,
  });
} finally {
  for (const { editor } of sites) await editor.close();
  for (const database of databases) await database.drop();
  await server.stop();
}
