// A little of the clinic's application. Its labels share one catalog with the database's texts.
import { readFile } from 'node:fs/promises';
import { fillPlaceholders, N_, translateHtml, type Translator } from 'pg-gettext';

// Marked here, where no language is known yet, and translated with __() below.
const VISIT_STATES = { waiting: N_('waiting'), called: N_('called in') };

export function visitState(t: Translator, state: keyof typeof VISIT_STATES): string {
  return t.__(VISIT_STATES[state]);
}

export function waitingRoom(t: Translator, count: number): string {
  // TRANSLATORS: Keep {count} as it is.
  const text = t.ngettext('{count} patient waiting', '{count} patients waiting', count);
  return fillPlaceholders(text, { count });
}

export function reportButton(t: Translator): string {
  // TRANSLATORS: A verb, unlike the document type.
  return t.pgettext('button', 'report');
}

export function sickLeaveButton(t: Translator): string {
  return t._('Record sick leave');
}

export async function receptionPage(t: Translator, ticket: number): Promise<string> {
  const template = await readFile(new URL('reception.html', import.meta.url), 'utf8');
  return fillPlaceholders(translateHtml(template, t), { ticket });
}
