import { createHash } from 'node:crypto';
import { fillPlaceholders, N_ } from '../client/translator.js';
import type { Choice, ChoiceValue, Field } from './fields.js';
import { FormError } from './form-error.js';
import { param, resolve, type FormRequest } from './request.js';
import { translate, withLineFeeds, type Text } from './text.js';

/** A field within one request. */
export interface FieldState {
  name: string;
  field: Field;
  choices: readonly Choice<ChoiceValue>[];
  initial: unknown;
  /** What the user sent if they changed the field, else the initial value's texts. */
  content: (string | File)[];
  changed: boolean;
  /** Stands for the initial value. The page carries it, so that a later change of that shows. */
  seen: string;
  /** Set if the user and somebody else both changed the field. */
  conflict?: Text;
}

export const seenParam = (name: string): string => `_seen.${name}`;

export function digest(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('base64url').slice(0, 16);
}

/** Equal for contents that a browser cannot tell apart. */
function contentDigest({ widget }: Field, content: readonly (string | File)[]): string {
  const texts = content.map((item) => (typeof item === 'string' ? withLineFeeds(item) : item.name));
  return digest(
    texts
      .map((text) => widget.normalize?.(text) ?? text)
      .filter(Boolean)
      .sort(),
  );
}

export function conflictMessage(shown: readonly Text[]): Text {
  return (t) => {
    const value = shown.map((text) => translate(t, text)).join(', ');
    return value === ''
      ? t._('Somebody else has emptied this meanwhile. Save again to store your version.')
      : fillPlaceholders(
          t._('Somebody else has changed this to “{value}” meanwhile. Save again to replace that.'),
          { value },
        );
  };
}

export async function fieldState(
  name: string,
  field: Field,
  request: FormRequest,
  { posted, tracksChanges }: { posted: boolean; tracksChanges: boolean },
): Promise<FieldState> {
  const choices = await resolve(field.choices ?? [], request);
  const initial = await resolve(field.initial, request);
  const texts = initial == null ? [] : field.format(initial);
  const seen = contentDigest(field, texts);
  const state = { name, field, choices, initial, content: texts, changed: false, seen };
  if (!posted || field.attributes?.disabled) return state;

  const content = field.widget.decode(request.params, name).filter((item) => item !== '');
  const sent = contentDigest(field, content);
  if (!tracksChanges) return { ...state, content, changed: sent !== seen };

  const seenBefore = param(request, seenParam(name)) || seen;
  if (sent === seenBefore || sent === seen) return state;
  if (seenBefore === seen) return { ...state, content, changed: true };
  const shown = texts.map(
    (text): Text => choices.find(({ value }) => String(value) === text)?.label ?? (() => text),
  );
  return { ...state, content, changed: true, conflict: conflictMessage(shown) };
}

/** A text that had only CRLF line breaks keeps them. */
function withLineBreaksOf(initial: unknown, value: unknown): unknown {
  if (typeof initial !== 'string' || typeof value !== 'string') return value;
  const crlf = initial.includes('\r\n') && !/(?<!\r)\n/.test(initial);
  return crlf ? value.replace(/\r?\n/g, '\r\n') : value;
}

/** The field's typed value. Throws a `FormError` if it has none. */
export function fieldValue(state: FieldState, tracksChanges: boolean): unknown {
  const { field, content, choices, initial, changed } = state;
  const empty = structuredClone(field.empty);
  if (field.attributes?.disabled) return initial ?? empty;
  if (content.every((item) => item === '')) {
    if (!field.required) return empty;
    throw new FormError(field.choices ? N_('Make a choice.') : N_('Fill in this field.'));
  }
  if (!tracksChanges) return field.parse(content, choices);
  if (!changed) return initial;
  const value = field.parse(content, choices);
  return field.choices ? value : withLineBreaksOf(initial, value);
}
