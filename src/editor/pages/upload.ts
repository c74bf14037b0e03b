// An upload takes two requests. The first imports the file, shows what changed and takes it back.
// Its page holds the file for the second, so the server keeps nothing between them.
import { promisify } from 'node:util';
import { deflate, inflate } from 'node:zlib';
import type pg from 'pg';
import { allOrNothing } from '../../catalog/exchange/all-or-nothing.js';
import { importWithChanges, type ImportChanges } from '../../catalog/exchange/import-changes.js';
import { N_ } from '../../client/translator.js';
import { MAY_NOT_WRITE } from '../../forms/automatic/database-errors.js';
import { mayWrite } from '../../forms/automatic/installation.js';
import { writing } from '../../forms/automatic/sql.js';
import { digest } from '../../forms/field-state.js';
import {
  FormError,
  loggedIn,
  message,
  type Controller,
  type FormRequest,
  type Page,
  type Redirect,
} from '../../forms/index.js';
import { param } from '../../forms/request.js';
import { link } from '../links.js';
import { sessionOf } from '../session.js';
import { MOST_UPLOAD_BYTES, refusal, uploadForm } from './upload-form.js';
import { previewPage } from './upload-preview.js';

interface Upload {
  name: string;
  bytes: Uint8Array;
  lang: string;
  encoding: string;
  keepExisting: boolean;
}

/** Rolls back an import that did something else than its preview showed. */
class Outdated extends Error {
  constructor(readonly changes: ImportChanges) {
    super('The preview is out of date.');
  }
}

const fingerprint = ({ texts, rules }: ImportChanges): string => digest([texts, rules]);

async function newUpload(request: FormRequest): Promise<Upload> {
  const { file, lang, encoding, keepExisting } = (await uploadForm.read(request)).values;
  if (file.size > MOST_UPLOAD_BYTES)
    throw new FormError(N_('What you sent is too large.'), { status: 413 });
  const bytes = new Uint8Array(await file.arrayBuffer());
  return { name: file.name, bytes, lang: lang ?? '', encoding: encoding.trim(), keepExisting };
}

async function heldUpload(request: FormRequest): Promise<Upload> {
  const packed = Buffer.from(param(request, 'content'), 'base64');
  const bytes = await promisify(inflate)(packed, { maxOutputLength: MOST_UPLOAD_BYTES }).catch(
    (cause: unknown) => {
      throw new FormError(N_('The file did not arrive whole. Upload it again.'), { cause });
    },
  );
  const [name = '', lang = '', encoding = ''] = ['name', 'lang', 'encoding'].map((key) =>
    param(request, key),
  );
  return { name, bytes, lang, encoding, keepExisting: param(request, 'keepExisting') === 'true' };
}

function load(
  client: pg.ClientBase,
  { name, bytes, lang, encoding, keepExisting }: Upload,
): Promise<ImportChanges> {
  const options = { keepExisting, lang: lang || undefined, encoding: encoding || undefined };
  return importWithChanges(client, [{ name, bytes }], options).catch((cause: Error) => {
    throw refusal(N_('Nothing was loaded.'), cause);
  });
}

async function ask(
  request: FormRequest,
  upload: Upload,
  changes: ImportChanges,
  outdated: boolean,
): Promise<Page> {
  const { name, bytes, lang, encoding, keepExisting } = upload;
  const content = (await promisify(deflate)(bytes)).toString('base64');
  const held = {
    name,
    lang,
    encoding,
    keepExisting: String(keepExisting),
    content,
    shown: fingerprint(changes),
  };
  return previewPage(request, { held, changes, outdated });
}

async function store(request: FormRequest, upload: Upload): Promise<Redirect> {
  const { added, changed, skipped } = await writing(sessionOf(request), async (client) => {
    const changes = await load(client, upload);
    if (fingerprint(changes) !== param(request, 'shown')) throw new Outdated(changes);
    return changes;
  });
  const outcome = N_('Added {added}, changed {changed}, skipped {skipped}.');
  return {
    redirect: link(request, 'files'),
    message: message(outcome, { added, changed, skipped }),
  };
}

export const uploadController: Controller = {
  id: 'files',
  select: loggedIn,
  async run(request) {
    const { context, params } = request;
    const session = sessionOf(request);
    if (!(await mayWrite(session.db, 'i18n_translations')))
      throw new FormError(MAY_NOT_WRITE, { status: 403 });
    const upload = await (params.has('content') ? heldUpload(request) : newUpload(request));
    if (params.has('fillGaps')) upload.keepExisting = true;
    else if (params.has('shown')) {
      return store(request, upload).catch((error: unknown) => {
        if (!(error instanceof Outdated)) throw error;
        context.status(409);
        return ask(request, upload, error.changes, true);
      });
    }
    const changes = await writing(session, (client) =>
      allOrNothing(client, false, () => load(client, upload)),
    );
    return ask(request, upload, changes, false);
  },
};
