import type { Child, JSXNode } from 'hono/jsx';
import type { JSX } from 'hono/jsx/jsx-runtime';
import type { Widget } from './widgets/widget.js';

interface Pieces {
  name: string;
  kind: NonNullable<Widget['kind']>;
  group?: string;
  invalid: boolean;
  label: Child;
  control: Child;
  help: Child;
  error: Child;
}

/** A field's pieces, drawn and translated. Placed as it is, it draws them in the default order. */
export type FieldParts = Pieces & JSXNode;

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

function Labelled({ field }: { field: Pieces }): JSX.Element {
  const { kind, invalid, label, control, help, error } = field;
  return (
    <div class={`field field-${kind}${invalid ? ' field-invalid' : ''}`}>
      {kind === 'checkbox' ? [control, label] : [label, control]}
      {help}
      {error}
    </div>
  );
}

export function drawable(pieces: Pieces): FieldParts {
  return Object.assign((<Labelled field={pieces} />) as unknown as JSXNode, pieces);
}

function grouped(fields: FieldParts[]): Child {
  const runs: FieldParts[][] = [];
  for (const [index, field] of fields.entries()) {
    if (index === 0 || field.group !== fields[index - 1]?.group) runs.push([]);
    runs.at(-1)?.push(field);
  }
  return runs.map((run) => {
    const drawn = run.map((field) => <Labelled field={field} />);
    return run[0]?.group === undefined ? drawn : <div class="field-run">{drawn}</div>;
  });
}

export const defaultRenderer: Renderer = {
  layout({ error, fields, buttons }) {
    return [error, this.fields(fields), this.buttons(buttons)];
  },
  fields: grouped,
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
