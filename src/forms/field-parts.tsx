import type { Translator } from '../client/translator.js';
import type { FieldState } from './field-state.js';
import { drawable, type FieldParts } from './renderers.js';
import { translate, type Text } from './text.js';

/** Draws a field, with its label, help and error tied to the control for screen readers. */
export function fieldParts(
  formId: string,
  { name, field, content, choices }: FieldState,
  error: Text | undefined,
  translator: Translator,
): FieldParts {
  const { widget, help, required = false, multiple = false } = field;
  const { kind = 'control' } = widget;
  // A column's name may hold spaces, and an id may not.
  const id = `${formId}-${encodeURIComponent(name)}`;
  const label = translate(translator, field.label ?? name);
  const describedBy = [help && `${id}-help`, error && `${id}-error`].filter(Boolean).join(' ');
  const labelClass = required ? 'label label-required' : 'label';
  return drawable({
    name,
    kind,
    group: field.group,
    invalid: error !== undefined,
    label:
      kind === 'group' ? (
        <span class={labelClass} id={`${id}-label`}>
          {label}
        </span>
      ) : (
        <label class={labelClass} for={id}>
          {label}
        </label>
      ),
    control: widget.render({
      attributes: {
        required,
        'aria-describedby': describedBy || undefined,
        'aria-invalid': error && 'true',
        ...field.attributes,
        id,
        name,
      },
      texts: content.filter((item) => typeof item === 'string'),
      choices: choices.map(({ value, label }) => ({
        value: String(value),
        label: translate(translator, label),
      })),
      multiple,
    }),
    help: help && (
      <p class="help" id={`${id}-help`}>
        {translate(translator, help)}
      </p>
    ),
    error: error && (
      <p class="error" id={`${id}-error`}>
        {translate(translator, error)}
      </p>
    ),
  });
}
