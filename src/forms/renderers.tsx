import type { Child } from 'hono/jsx';
import type { JSX } from 'hono/jsx/jsx-runtime';
import type { Widget } from './widgets/widget.js';

/** A field's pieces, drawn and translated, for a renderer to arrange. */
export interface FieldParts {
  name: string;
  kind: NonNullable<Widget['kind']>;
  invalid: boolean;
  label: Child;
  control: Child;
  help: Child;
  error: Child;
}

export interface FormParts {
  /** The visible fields, in order. The form itself draws the hidden ones. */
  fields: FieldParts[];
  buttons: Child[];
  /** Why the form came back, if it did. */
  error: Child;
}

/** Lays out the inside of a form. Its methods reach each other through `this`. */
export interface Renderer {
  layout(this: Renderer, form: FormParts): Child;
  fields(this: Renderer, fields: FieldParts[]): Child;
  buttons(this: Renderer, buttons: Child[]): Child;
}

export function Labelled({ field }: { field: FieldParts }): JSX.Element {
  const { kind, invalid, label, control, help, error } = field;
  return (
    <div class={`field field-${kind}${invalid ? ' field-invalid' : ''}`}>
      {kind === 'checkbox' ? [control, label] : [label, control]}
      {help}
      {error}
    </div>
  );
}

export const defaultRenderer: Renderer = {
  layout({ error, fields, buttons }) {
    return [error, this.fields(fields), this.buttons(buttons)];
  },
  fields: (fields) => fields.map((field) => <Labelled field={field} />),
  buttons: (buttons) => buttons.length > 0 && <div class="buttons">{buttons}</div>,
};

export const tableRenderer: Renderer = {
  ...defaultRenderer,
  fields: (fields) => (
    <table class="field-table" role="presentation">
      <tbody>
        {fields.map(({ invalid, label, control, help, error }) => (
          <tr class={invalid ? 'field-invalid' : undefined}>
            <td>{label}</td>
            <td>{[control, help, error]}</td>
          </tr>
        ))}
      </tbody>
    </table>
  ),
};
