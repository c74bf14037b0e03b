import { EXPORT_FORMATS, exportCatalog, type ExportFormat } from '../../catalog/exchange/index.js';
import { N_ } from '../../client/translator.js';
import { mayWrite, targetLanguages } from '../../forms/automatic/installation.js';
import {
  booleanField,
  choiceField,
  createForm,
  loggedIn,
  submitButton,
  verbatim,
  type Form,
  type FormRequest,
  type View,
} from '../../forms/index.js';
import { link } from '../links.js';
import { sessionOf } from '../session.js';
import { usualLanguage } from './parts.js';
import { languagesFor, refusal, uploadForm } from './upload-form.js';

const FORMAT_LABELS: Record<ExportFormat, string> = {
  po: 'PO (gettext, Poedit)',
  mo: 'MO (gettext)',
  sql: 'SQL',
  csv: 'CSV',
  xlsx: 'XLSX (Excel)',
  xliff: 'XLIFF',
  json: 'JSON',
};

const downloadFields = {
  lang: choiceField({
    label: N_('Language'),
    required: true,
    choices: languagesFor,
    initial: async (request) =>
      usualLanguage(request, await targetLanguages(sessionOf(request).db)),
  }),
  format: choiceField({
    label: N_('Format'),
    required: true,
    initial: 'po',
    choices: EXPORT_FORMATS.map((value) => ({ value, label: verbatim(FORMAT_LABELS[value]) })),
  }),
  missing: booleanField({ label: N_('Only what is missing, fuzzy or stale') }),
};

const downloadForm = (request: FormRequest): Form<typeof downloadFields> =>
  createForm({
    id: 'download',
    method: 'get',
    action: link(request, 'download'),
    fields: downloadFields,
    buttons: [submitButton({ label: N_('Download') })],
  });

export const filesView: View = {
  id: 'files',
  select: loggedIn,
  async render(request) {
    const { translator: t } = request;
    return {
      title: N_('Files'),
      body: (
        <div class="halves">
          <section class="card">
            <h2>{t._('Download a catalog')}</h2>
            {await downloadForm(request).render(request)}
          </section>
          <section class="card">
            <h2>{t._('Upload a catalog')}</h2>
            {(await mayWrite(sessionOf(request).db, 'i18n_translations')) ? (
              await uploadForm.render(request)
            ) : (
              <p class="notice">{t._('Your role may read translations, but not change them.')}</p>
            )}
          </section>
        </div>
      ),
    };
  },
};

export const downloadView: View = {
  id: 'download',
  select: loggedIn,
  async render(request) {
    const { values } = await downloadForm(request).read(request);
    const bytes = await exportCatalog(sessionOf(request).db, values).catch((cause: Error) => {
      throw refusal(N_('The catalog cannot be written in this format.'), cause);
    });
    return request.context.body(bytes as Uint8Array<ArrayBuffer>, 200, {
      'Content-Type': 'application/octet-stream',
      'Content-Disposition': `attachment; filename="${values.lang.replace(/[^\w@]/g, '_')}.${values.format}"`,
      'Cache-Control': 'no-store',
    });
  },
};
