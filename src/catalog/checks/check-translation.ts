import { N_ } from '../../client/translator.js';
import { placeholderFault } from './compare-placeholders.js';
import type { CheckName, Failure, Fault } from './failure.js';
import { icuFault, looksLikeIcu, parseIcu } from './icu.js';
import { linkFault } from './links.js';
import { markupFault } from './markup.js';
import { pluralUsage } from './plural-usage.js';
import { isBlank, whiteSpaceFault } from './white-space.js';

/** An entry of a file or a row of the database. */
export interface CheckedEntry {
  orig: string;
  plural?: string | null;
  forms: readonly string[];
  lang?: string;
  fuzzy?: boolean | null;
  flags?: readonly string[] | null;
  /** The translator's note. "ignore-links" in it, or as a flag, turns that check off. */
  comment?: string | null;
}

export interface CheckRules {
  /** The Plural-Forms in effect. The default is the usual rule of the entry's language. */
  pluralForms?: string;
  /** In characters, as `char_length` counts them. */
  maxLength?: number | null;
}

type Faults = Partial<Record<CheckName, Fault>>;

export function lengthFault(text: string, max: number | null | undefined): Fault | undefined {
  const length = max && text.length > max ? [...text].length : 0;
  if (!max || length <= max) return undefined;
  const message = N_('The translation has {length} characters, and may have {max}.');
  return { message, values: { length, max } };
}

function formFaults(entry: CheckedEntry, text: string, servesMany: boolean): Faults {
  const { orig } = entry;
  const plural = entry.plural ?? undefined;
  if (isBlank(text)) return { 'white-space': whiteSpaceFault(orig, text) };
  const flags = entry.flags ?? [];
  const isIcu = (looksLikeIcu(orig) || looksLikeIcu(text)) && !flags.includes('no-icu-format');
  const message = isIcu ? parseIcu(orig) : undefined;
  const againstEither = (faultOf: (source: string) => Fault | undefined): Fault | undefined => {
    const fault = faultOf(orig);
    return fault && plural !== undefined ? faultOf(plural) : fault;
  };
  return {
    placeholders: message
      ? icuFault(message, text)
      : placeholderFault({ orig, plural, flags }, text, !servesMany),
    markup: againstEither((source) => markupFault(source, text, isIcu)),
    links: againstEither((source) => linkFault(source, text)),
    'white-space': againstEither((source) => whiteSpaceFault(source, text)),
  };
}

function formCountFault(forms: readonly string[], wanted: number): Fault | undefined {
  const found = forms.filter(Boolean).length;
  if (found === wanted && forms.slice(0, wanted).every(Boolean)) return undefined;
  const message = N_('The translation fills {found} of the plural forms, and needs {wanted}.');
  return { message, values: { found, wanted } };
}

/** What is wrong with a translation. An empty or fuzzy one passes, since no reader gets it. */
export function checkTranslation(entry: CheckedEntry, rules: CheckRules = {}): Failure[] {
  const { forms, flags, comment } = entry;
  if (entry.fuzzy || !forms.some(Boolean)) return [];
  const isPlural = typeof entry.plural === 'string';
  const usage = isPlural ? pluralUsage(rules.pluralForms, entry.lang) : [true];
  const failures: Failure[] = [];
  const add = (form: number, faults: Faults): void => {
    for (const check of Object.keys(faults) as CheckName[]) {
      const fault = faults[check];
      if (!fault || flags?.includes(`ignore-${check}`) || comment?.includes(`ignore-${check}`))
        continue;
      failures.push({ check, form, ...fault });
    }
  };
  for (const [form, text] of forms.entries()) {
    if (text === '') continue;
    const servesMany = usage ? usage[form] === true : form === forms.length - 1;
    add(form, formFaults(entry, text, servesMany));
    if (rules.maxLength) add(form, { length: lengthFault(text, rules.maxLength) });
  }
  if (isPlural && usage) add(0, { 'plural-forms': formCountFault(forms, usage.length) });
  return failures;
}
