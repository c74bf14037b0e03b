import { N_ } from '../client/translator.js';
import { FormError } from './form-error.js';
import type { Dynamic } from './request.js';
import { message, withLineFeeds, type Text } from './text.js';
import { checkbox, checkboxes, select } from './widgets/choices.js';
import {
  datePicker,
  dateTimePicker,
  fileInput,
  numberInput,
  textArea,
  textInput,
} from './widgets/inputs.js';
import type { Attributes, Widget } from './widgets/widget.js';

/** It travels through the browser as text, and decodes to the choice's own value. */
export type ChoiceValue = string | number | bigint | boolean;

export interface Choice<Value extends ChoiceValue = string> {
  value: Value;
  label: Text;
}

export interface FieldOptions<Value> {
  label?: Text;
  help?: Text;
  required?: boolean;
  initial?: Dynamic<Value | null | undefined>;
  widget?: Widget;
  /** Neighbours with the same group are drawn as one compact block. */
  group?: string;
  /** For the widget's control. A `disabled` field keeps its initial value, whatever is sent. */
  attributes?: Attributes;
}

/** `Value` is what the field decodes to. */
export interface Field<Value = unknown> extends FieldOptions<unknown> {
  widget: Widget;
  choices?: Dynamic<readonly Choice<ChoiceValue>[]>;
  multiple?: boolean;
  /** The value of a field that is left empty. */
  empty: unknown;
  /** The texts that the widget shows for a value. */
  format(value: unknown): string[];
  /** Gets what the widget decoded, never nothing. Refuses it by throwing a `FormError`. */
  parse(sent: readonly (string | File)[], choices: readonly Choice<ChoiceValue>[]): Value;
}

/** Null stands for an empty input, which a required field does not let through. */
type Optional<Value, Options> = Options extends { required: true } ? Value : Value | null;

function single<Value, Result>(
  options: FieldOptions<Value>,
  widget: Widget,
  parse: (text: string, choices: readonly Choice<ChoiceValue>[]) => Value,
): Field<Result> {
  return {
    ...options,
    widget: options.widget ?? widget,
    empty: null,
    format: (value) => [String(value)],
    parse: ([text], choices) => parse(String(text), choices) as unknown as Result,
  };
}

export function stringField(
  options: FieldOptions<string> & { maxLength?: number } = {},
): Field<string> {
  const { maxLength } = options;
  const widget = maxLength === undefined ? textArea() : textInput();
  // The control gets no maxlength: browsers would cut pasted text short without a word.
  const field = single<string, string>(options, widget, (text) => {
    if (text.includes('\0')) throw new FormError(N_('The text must not hold a NUL character.'));
    if (maxLength !== undefined && [...text].length > maxLength) {
      throw new FormError(
        message(
          (t) =>
            t.ngettext('Enter at most {n} character.', 'Enter at most {n} characters.', maxLength),
          { n: maxLength },
        ),
      );
    }
    return text;
  });
  return { ...field, empty: '' };
}

export function integerField<
  const Options extends FieldOptions<number> & { min?: number; max?: number },
>(options?: Options): Field<Optional<number, Options>> {
  const { min = Number.MIN_SAFE_INTEGER, max = Number.MAX_SAFE_INTEGER } = options ?? {};
  return single(options ?? {}, numberInput({ min: options?.min, max: options?.max }), (text) => {
    if (!/^[+-]?\d+$/.test(text)) throw new FormError(N_('Enter a whole number.'));
    const value = Number(text);
    if (value >= min && value <= max) return value;
    throw new FormError(message(N_('Enter a number from {min} to {max}.'), { min, max }));
  });
}

/** Its value is a string such as `12.50`, because a JavaScript number would lose digits. */
export function decimalField<const Options extends FieldOptions<string> & { scale?: number }>(
  options?: Options,
): Field<Optional<string, Options>> {
  const scale = options?.scale;
  return single(options ?? {}, numberInput({ step: 'any' }), (text) => {
    const match = /^[+-]?(?=\.?\d)\d*(?:\.(\d*))?(?:e([+-]?\d{1,4}))?$/i.exec(text);
    if (!match) throw new FormError(N_('Enter a number, such as 1234.5.'));
    const [, fraction = '', exponent = '0'] = match;
    const places = fraction.search(/[1-9]0*$/) + 1 - Number(exponent);
    if (scale === undefined || places <= scale) return text;
    if (scale === 0) throw new FormError(N_('Enter a whole number.'));
    throw new FormError(
      message(
        (t) =>
          t.ngettext(
            'Enter at most {n} decimal place.',
            'Enter at most {n} decimal places.',
            scale,
          ),
        { n: scale },
      ),
    );
  });
}

/** A required one must be ticked. */
export function booleanField(options: FieldOptions<boolean> = {}): Field<boolean> {
  return {
    ...single<boolean, boolean>(options, checkbox(), (text) => text !== 'false'),
    empty: false,
    format: (value) => (value ? ['true'] : []),
  };
}

function isDate(text: string): boolean {
  if (!/^(?!0000)\d{4}-\d\d-\d\d$/.test(text)) return false;
  // Date reads 30 February as a day in March.
  return new Date(text).toJSON()?.startsWith(text) ?? false;
}

/** Its value is a string such as `2031-12-24`, because a `Date` would add a time zone. */
export function dateField<const Options extends FieldOptions<string>>(
  options?: Options,
): Field<Optional<string, Options>> {
  return single(options ?? {}, datePicker(), (text) => {
    if (isDate(text)) return text;
    throw new FormError(N_('Enter a date, such as 2031-12-24.'));
  });
}

/** Its value is a local time such as `2031-12-24T18:30:00`. */
export function dateTimeField<const Options extends FieldOptions<string>>(
  options?: Options,
): Field<Optional<string, Options>> {
  return single(options ?? {}, dateTimePicker(), (text) => {
    const [, date = '', time, seconds = ':00'] =
      /^(.{10})[T ]((?:[01]\d|2[0-3]):[0-5]\d)(:[0-5]\d(?:\.\d{1,6})?)?$/.exec(text) ?? [];
    if (isDate(date)) return `${date}T${time}${seconds}`;
    throw new FormError(N_('Enter a date and a time, such as 2031-12-24 18:30.'));
  });
}

function chosen(text: string | File, choices: readonly Choice<ChoiceValue>[]): ChoiceValue {
  const choice = choices.find(({ value }) => withLineFeeds(String(value)) === text);
  if (choice) return choice.value;
  throw new FormError(message(N_('“{value}” is not one of the choices.'), { value: String(text) }));
}

interface HasChoices<Value extends ChoiceValue> {
  choices: Dynamic<readonly Choice<Value>[]>;
}

export function choiceField<
  const Value extends ChoiceValue,
  const Required extends boolean = false,
>(
  options: FieldOptions<NoInfer<Value>> & HasChoices<Value> & { required?: Required },
): Field<Optional<Value, { required: Required }>> {
  return { ...single(options, select(), chosen), choices: options.choices };
}

export function multipleChoiceField<const Value extends ChoiceValue>(
  options: FieldOptions<readonly NoInfer<Value>[]> & HasChoices<Value>,
): Field<Value[]> {
  return {
    ...options,
    widget: options.widget ?? checkboxes(),
    multiple: true,
    empty: [],
    format: (values) => (values as Value[]).map(String),
    parse: (sent, choices) => [...new Set(sent.map((text) => chosen(text, choices) as Value))],
  };
}

export function fileField<const Options extends Omit<FieldOptions<never>, 'initial'>>(
  options?: Options,
): Field<Optional<File, Options>> {
  return {
    ...options,
    widget: options?.widget ?? fileInput(),
    empty: null,
    format: () => [],
    parse: ([file]) => file as File,
  };
}
