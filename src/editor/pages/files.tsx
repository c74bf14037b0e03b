import type { JSX } from 'hono/jsx/jsx-runtime';
import {
  EXPORT_FORMATS,
  exportCatalog,
  importCatalogs,
  type ExportFormat,
} from '../../catalog/exchange/index.js';
import { fillPlaceholders, N_, type Translator } from '../../client/translator.js';
import { MAY_NOT_WRITE } from '../../forms/automatic/database-errors.js';
import { writing } from '../../forms/automatic/sql.js';
import { mayTranslate, targetLanguages } from '../../forms/automatic/stored-translations.js';
import {
  booleanField,
  choiceField,
  createForm,
  fileField,
  FormError,
  loggedIn,
  message,
  stringField,
  submitButton,
  verbatim,
  type Choice,
  type Controller,
  type FormRequest,
  type View,
} from '../../forms/index.js';
import { loginOf, type Login } from '../login/logins.js';
import { languageChoices } from './parts.js';

const MOST_UPLOAD_MEGABYTES = 50;
export const MOST_UPLOAD_BYTES = MOST_UPLOAD_MEGABYTES * 2 ** 20;
const MOST_WARNINGS = 50;

const FORMAT_LABELS: Record<ExportFormat, string> = {
  po: 'PO (gettext, Poedit)',
  mo: 'MO (gettext)',
  sql: 'SQL',
  csv: 'CSV',
  xlsx: 'XLSX (Excel)',
  xliff: 'XLIFF',
  json: 'JSON',
};

async function languagesFor(request: FormRequest): Promise<Choice[]> {
  return languageChoices(await targetLanguages(loginOf(request).pool));
}

const uploadForm = createForm({
  id: 'upload',
  fields: {
    file: fileField({
      label: N_('File'),
      help: message(N_('PO, MO, CSV, XLSX, XLIFF or JSON, up to {n} MB.'), {
        n: MOST_UPLOAD_MEGABYTES,
      }),
      required: true,
    }),
    lang: choiceField({
      label: N_('Language'),
      choices: async (request) => [
        { value: '', label: N_('As the file says') },
        ...(await languagesFor(request)),
      ],
    }),
    encoding: stringField({
      label: N_('Encoding'),
      help: N_(
        'Only for a file that is not Unicode and does not name its own, such as windows-1250.',
      ),
      maxLength: 40,
    }),
    keepExisting: booleanField({ label: N_('Keep existing translations') }),
    dryRun: booleanField({ label: N_('Only try it, and store nothing') }),
  },
  buttons: [submitButton({ label: N_('Upload') })],
});

const downloadForm = createForm({
  id: 'download',
  method: 'get',
  action: '/download',
  fields: {
    lang: choiceField({
      label: N_('Language'),
      required: true,
      choices: languagesFor,
      initial: async (request) => (await languagesFor(request))[0]?.value,
    }),
    format: choiceField({
      label: N_('Format'),
      required: true,
      initial: 'po',
      choices: EXPORT_FORMATS.map((value) => ({ value, label: verbatim(FORMAT_LABELS[value]) })),
    }),
    missing: booleanField({ label: N_('Only what is missing, fuzzy or stale') }),
  },
  buttons: [submitButton({ label: N_('Download') })],
});

/** Too long for a message, so they wait here for the page after the redirect. */
const unseenWarnings = new WeakMap<Login, string[]>();

function Warnings({ warnings, t }: { warnings: string[]; t: Translator }): JSX.Element {
  const n = warnings.length;
  return (
    <section class="card warnings">
      <h2>{fillPlaceholders(t.ngettext('{n} warning', '{n} warnings', n), { n })}</h2>
      <ul lang="en">
        {warnings.slice(0, MOST_WARNINGS).map((warning) => (
          <li>{warning}</li>
        ))}
        {n > MOST_WARNINGS && <li>…</li>}
      </ul>
    </section>
  );
}

export const filesView: View = {
  id: 'files',
  select: loggedIn,
  async render(request) {
    const { translator: t } = request;
    const login = loginOf(request);
    const warnings = unseenWarnings.get(login) ?? [];
    unseenWarnings.delete(login);
    return {
      title: N_('Files'),
      body: (
        <>
          {warnings.length > 0 && <Warnings warnings={warnings} t={t} />}
          <div class="halves">
            <section class="card">
              <h2>{t._('Download a catalog')}</h2>
              {await downloadForm.render(request)}
            </section>
            <section class="card">
              <h2>{t._('Upload a catalog')}</h2>
              {(await mayTranslate(login.pool)) ? (
                await uploadForm.render(request)
              ) : (
                <p class="notice">{t._('Your role may read translations, but not change them.')}</p>
              )}
            </section>
          </div>
        </>
      ),
    };
  },
};

/** The exchange explains a file that it refuses with a plain error, which has no code. */
function refusal(lead: string, cause: Error): Error {
  if ('code' in cause) return cause;
  return new FormError((t) => `${t.__(lead)}\n${cause.message}`, { cause });
}

export const downloadView: View = {
  id: 'download',
  select: loggedIn,
  async render(request) {
    const { values } = await downloadForm.read(request);
    const bytes = await exportCatalog(loginOf(request).pool, values).catch((cause: Error) => {
      throw refusal(N_('The catalog cannot be written in this format.'), cause);
    });
    return request.context.body(bytes as Uint8Array<ArrayBuffer>, 200, {
      'Content-Type': 'application/octet-stream',
      'Content-Disposition': `attachment; filename="${values.lang.replace(/[^\w@]/g, '_')}.${values.format}"`,
      'Cache-Control': 'no-store',
    });
  },
};

export const uploadController: Controller = {
  id: 'files',
  select: loggedIn,
  async run(request) {
    const login = loginOf(request);
    if (!(await mayTranslate(login.pool))) throw new FormError(MAY_NOT_WRITE, { status: 403 });
    const { file, lang, encoding, ...flags } = (await uploadForm.read(request)).values;
    const files = [{ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }];
    const options = { ...flags, lang: lang ?? undefined, encoding: encoding.trim() || undefined };
    const { added, changed, skipped, warnings } = await writing(login.pool, (client) =>
      importCatalogs(client, files, options).catch((cause: Error) => {
        throw refusal(N_('Nothing was loaded.'), cause);
      }),
    );
    unseenWarnings.set(login, warnings);
    const outcome = flags.dryRun
      ? N_('Nothing was stored. The file would add {added}, change {changed} and skip {skipped}.')
      : N_('Added {added}, changed {changed}, skipped {skipped}.');
    return { redirect: '/files', message: message(outcome, { added, changed, skipped }) };
  },
};
