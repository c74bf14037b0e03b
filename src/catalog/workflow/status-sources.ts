// The source strings that need a look: those that nothing uses, and those that look alike.
import { sqlFunctions, type SimilarSources, type UnusedKey } from '../../client/sql-functions.js';
import { hasRelation, requireUpgraded, type Queryable } from '../../database/installed.js';

export async function unusedKeys(db: Queryable): Promise<UnusedKey[]> {
  await requireUpgraded(db);
  return sqlFunctions(db).unusedKeys();
}

/** Gives the keys that it removed. Their translations stay. */
export async function retireUnusedKeys(db: Queryable): Promise<UnusedKey[]> {
  const unused = await unusedKeys(db);
  const ids = unused.map(({ keyId }) => keyId);
  await sqlFunctions(db).retireKeys(ids);
  const { rows } = await db.query('select id::text from i18n.i18n_keys where id = any ($1)', [ids]);
  const spared = new Set(rows.map(({ id }) => id));
  return unused.filter(({ keyId }) => !spared.has(keyId));
}

export async function similarSources(db: Queryable): Promise<SimilarSources[]> {
  await requireUpgraded(db);
  return sqlFunctions(db).similarSources();
}

/** A line for each of the two lists that is not empty. None on an install without them. */
export async function sourceNotes(db: Queryable): Promise<string[]> {
  if (!(await hasRelation(db, 'i18n.v_unused_keys'))) return [];
  const { rows } = await db.query(`
    select (select count(*) from i18n.v_unused_keys)::integer as unused,
      (select count(*) from i18n.v_similar_sources)::integer as alike`);
  const { unused, alike } = rows[0];
  return [
    unused > 0 && `Keys that no column or catalog uses: ${unused}. See status --unused.`,
    alike > 0 &&
      `Sources that differ only in Unicode form or outer white space: ${alike}. See status --similar.`,
  ].filter((note) => note !== false);
}

/** In quotes, with escapes for what a terminal would hide or obey. */
function quoted(text: string, hidden: RegExp): string {
  const escape = (found: string): string => `\\u{${found.codePointAt(0)?.toString(16)}}`;
  return JSON.stringify(text).replace(hidden, escape);
}

const INVISIBLE = /(?! )[\p{C}\p{Z}]/gu;
const NOT_ASCII = /[^ -~]/gu;

const inContext = (context: string): string =>
  context ? ` in the context ${quoted(context, INVISIBLE)}` : '';

export function describeKey({ context, orig }: UnusedKey): string {
  return quoted(orig, INVISIBLE) + inContext(context);
}

/** The spellings look alike, so those that are not in NFC show their code points. */
export function describeSimilar({ context, spellings }: SimilarSources): string {
  const shown = spellings.map((text) =>
    quoted(text, text === text.normalize() ? INVISIBLE : NOT_ASCII),
  );
  return shown.join(', ') + inContext(context);
}
