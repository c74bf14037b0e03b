// make demo: four users read the same rows, each in their own language.
import { styleText } from 'node:util';
import { catalogStatus, translationsFromDatabase, type Translator } from 'pg-gettext';
import { formatStatus } from '../../src/catalog/workflow/status-bars.js';
import type { Session, TestDatabase } from '../../tests/harness/database.js';
import { reportButton, sickLeaveButton, waitingRoom } from './app/reception.js';
import { startClinic } from './start-clinic.js';

const USERS = { German: 'de', Austrian: 'de_AT', French: 'fr', Klingon: 'klg_PLUTO' };

interface User {
  name: string;
  lang: string;
  session: Session;
}

const colours = process.stdout.isTTY && process.stdout.hasColors();
const paint = (style: 'bold' | 'dim' | 'cyan', text: string): string =>
  colours ? styleText(style, text) : text;

const heading = (text: string): void => console.log(`\n${paint('bold', text)}`);
const print = (text: string): void => console.log(`\n${text.replace(/^/gm, '  ')}`);
const printSql = (sql: string): void => print(paint('cyan', `${sql};`));

/** Each column starts with its title. */
function printColumns(columns: string[][]): void {
  const padded = columns.map(([title = '', ...cells]) => {
    const width = Math.max(title.length, ...cells.map(({ length }) => length));
    return [title, '─'.repeat(width), ...cells].map((cell) => cell.padEnd(width));
  });
  const lines = (padded[0] ?? []).map((_cell, row) => padded.map((cells) => cells[row]).join('  '));
  print(
    lines.map((line, row) => (row < 2 ? paint('dim', line.trimEnd()) : line.trimEnd())).join('\n'),
  );
}

async function logIn(database: TestDatabase, name: string, lang: string): Promise<User> {
  const session = await database.login(name.toLowerCase());
  // set_curr_lang() would refuse Klingon, which has no translation yet.
  await session.run('select i18n.force_curr_lang($1)', [lang]);
  return { name, lang, session };
}

async function printForEach(users: User[], read: (user: User) => Promise<string[]>): Promise<void> {
  printColumns(
    await Promise.all(
      users.map(async (user) => [`${user.name} (${user.lang})`, ...(await read(user))]),
    ),
  );
}

async function showQuery(users: User[], sql: string): Promise<void> {
  printSql(sql);
  await printForEach(users, ({ session }) => session.column<string>(sql));
}

async function showLabels(users: User[]): Promise<void> {
  const labels = (t: Translator): string[] => [
    waitingRoom(t, 1),
    waitingRoom(t, 3),
    sickLeaveButton(t),
    reportButton(t),
  ];
  await printForEach(users, async ({ session, lang }) =>
    labels((await translationsFromDatabase(session.client)).translator(lang)),
  );
}

async function showMissing(owner: Session): Promise<void> {
  print(formatStatus(await catalogStatus(owner.client)));
  const sql = `select orig, state from i18n.v_missing_translations where lang = 'fr' order by orig`;
  const rows = await owner.rows<Record<string, string>>(sql);
  printSql(sql);
  printColumns(['orig', 'state'].map((name) => [name, ...rows.map((row) => row[name] ?? '')]));
}

async function showTranslating(owner: Session, users: User[]): Promise<void> {
  const sql = `select i18n.upd_tx('klg_PLUTO', 'mother', 'SoS'), i18n.upd_tx('fr', 'guardian', 'tuteur')`;
  await owner.run(sql);
  printSql(sql);
  await showQuery(
    users,
    'select l10n_description from v_relationships where id in (3, 5) order by id',
  );
}

console.log('Starting PostgreSQL, and installing the clinic as an owner who is no superuser …');
const { database, stop } = await startClinic();
try {
  const users: User[] = [];
  for (const [name, lang] of Object.entries(USERS)) users.push(await logIn(database, name, lang));

  heading('Four users run the same queries');
  await showQuery(users, 'select l10n_description from v_relationships order by id');
  await showQuery(users, 'select l10n_name from v_document_types order by id');
  print('Austrian falls back to German. Where nothing is translated, the English source shows.');

  heading("The application's labels come from the same catalog");
  await showLabels(users);

  heading('What is missing');
  await showMissing(database.owner);

  heading('A new translation shows at once');
  await showTranslating(database.owner, users);

  heading('Next');
  print('The config and the PO files are in examples/clinic/. "make editor" opens the editor.');
} finally {
  await stop();
}
