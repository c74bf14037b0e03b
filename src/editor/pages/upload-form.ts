import { N_ } from '../../client/translator.js';
import { targetLanguages } from '../../forms/automatic/installation.js';
import {
  booleanField,
  choiceField,
  createForm,
  fileField,
  FormError,
  message,
  stringField,
  submitButton,
  type Choice,
  type FormRequest,
} from '../../forms/index.js';
import { sessionOf } from '../session.js';
import { languageChoices } from './parts.js';

const MOST_MEGABYTES = 50;
export const MOST_UPLOAD_BYTES = MOST_MEGABYTES * 2 ** 20;
/** The preview sends the file back as base64. */
export const MOST_UPLOAD_REQUEST_BYTES = MOST_UPLOAD_BYTES * 1.4;

export async function languagesFor(request: FormRequest): Promise<Choice[]> {
  return languageChoices(await targetLanguages(sessionOf(request).db));
}

export const uploadForm = createForm({
  id: 'upload',
  fields: {
    file: fileField({
      label: N_('File'),
      help: message(N_('PO, MO, CSV, XLSX, XLIFF or JSON, up to {n} MB.'), { n: MOST_MEGABYTES }),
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
  },
  buttons: [submitButton({ label: N_('Upload and preview') })],
});

/** The exchange explains a file that it refuses with a plain error, which has no code. */
export function refusal(lead: string, cause: Error): Error {
  if ('code' in cause) return cause;
  return new FormError((t) => `${t.__(lead)}\n${cause.message}`, { cause });
}
