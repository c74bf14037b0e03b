import type { Child } from 'hono/jsx';
import { N_ } from '../client/translator.js';
import { submitButton, type Button } from './buttons.js';
import { fieldParts } from './field-parts.js';
import { fieldState, fieldValue, seenParam, type FieldState } from './field-state.js';
import type { Field } from './fields.js';
import { FormError } from './form-error.js';
import type { Renderer } from './renderers.js';
import { param, type FormRequest } from './request.js';
import { translate, type Text } from './text.js';
import type { Attributes } from './widgets/widget.js';

export type Fields = Record<string, Field>;

export type Values<Of extends Fields> = {
  [Name in keyof Of]: Of[Name] extends Field<infer Value> ? Value : never;
};

export interface FormOptions<Of extends Fields> {
  /** Unique on its page. */
  id: string;
  /** By name, in the order in which they are shown. */
  fields: Of;
  /** By default the page's own URL, which reaches the controller with the view's id. */
  action?: string;
  method?: 'post' | 'get';
  /** By default one that saves. */
  buttons?: readonly Button[];
  /** The id of a registered renderer, or the parts in which this form's differs from the default. */
  renderer?: string | Partial<Renderer>;
  scripts?: readonly string[];
  styles?: readonly string[];
  attributes?: Attributes;
  /**
   * For a form whose initial values are stored ones. A field that the user left alone decodes to
   * its initial value, exactly. One that the user and somebody else both changed is refused once.
   */
  tracksChanges?: boolean;
}

export interface Submission<Of extends Fields> {
  values: Values<Of>;
  /** The fields that the user changed. */
  changed: ReadonlySet<keyof Of & string>;
}

export interface Form<Of extends Fields = Fields> {
  /** Draws it with its initial values or, if it failed, with the user's and the errors. */
  render(request: FormRequest): Promise<Child>;
  /** Decodes and checks what was sent. Throws a `FormError` that names each faulty field. */
  read(request: FormRequest): Promise<Submission<Of>>;
}

export const CSRF_PARAM = '_csrf';
const FORM_PARAM = '_form';
export const CORRECT_FIELDS = N_('Please correct the marked fields.');
export const CONFLICT = N_('Nothing was saved, because somebody else made changes meanwhile.');

function findRenderer({ renderers }: FormRequest, wanted: string | Partial<Renderer>): Renderer {
  const id = typeof wanted === 'string' ? wanted : 'default';
  const renderer = renderers.get(id);
  if (renderer) return typeof wanted === 'string' ? renderer : { ...renderer, ...wanted };
  throw new Error(
    `No renderer has the id "${id}". There are: ${[...renderers.keys()].join(', ')}.`,
  );
}

export function createForm<Of extends Fields>(options: FormOptions<Of>): Form<Of> {
  const { id, action, method = 'post', buttons = [submitButton()] } = options;
  const { tracksChanges = false } = options;
  const fields = Object.entries(options.fields);
  const widgets = fields.map(([, { widget }]) => widget);
  const hasFiles = widgets.some(({ multipart }) => multipart);

  async function states(request: FormRequest, posted: boolean): Promise<FieldState[]> {
    const all: FieldState[] = [];
    // In turn, because the fields' functions may share one database connection.
    for (const [name, field] of fields) {
      all.push(await fieldState(name, field, request, { posted, tracksChanges }));
    }
    return all;
  }

  async function read(request: FormRequest): Promise<Submission<Of>> {
    const all = await states(request, true);
    const values: [string, unknown][] = [];
    const errors: [string, Text][] = [];
    for (const state of all) {
      try {
        if (state.conflict) errors.push([state.name, state.conflict]);
        else values.push([state.name, fieldValue(state, tracksChanges)]);
      } catch (error) {
        if (!(error instanceof FormError)) throw error;
        errors.push([state.name, error.text]);
      }
    }
    if (errors.length > 0) {
      const conflict = all.some((state) => state.conflict);
      throw new FormError(conflict ? CONFLICT : CORRECT_FIELDS, {
        fields: Object.fromEntries(errors),
        status: conflict ? 409 : 422,
      });
    }
    return {
      values: Object.fromEntries(values) as Values<Of>,
      changed: new Set(all.filter(({ changed }) => changed).map(({ name }) => name)),
    };
  }

  async function render(request: FormRequest): Promise<Child> {
    const { translator } = request;
    for (const { scripts = [], styles = [] } of [options, ...widgets]) {
      scripts.forEach((url) => request.scripts.add(url));
      styles.forEach((url) => request.styles.add(url));
    }
    const posted = method === 'post' && (param(request, FORM_PARAM) || id) === id;
    const failure = posted ? request.failure : undefined;
    const all = await states(request, failure !== undefined);
    const parts = all.map((state) =>
      fieldParts(id, state, state.conflict ?? failure?.fields.get(state.name), translator),
    );
    const hidden = parts.filter(({ kind }) => kind === 'hidden');
    const tracked = all.filter(({ field }) => tracksChanges && !field.attributes?.disabled);
    return (
      <form
        id={id}
        class="form"
        method={method}
        action={action}
        enctype={hasFiles ? 'multipart/form-data' : undefined}
        {...options.attributes}
      >
        {method === 'post' && [
          <input type="hidden" name={FORM_PARAM} value={id} />,
          <input type="hidden" name={CSRF_PARAM} value={request.csrfToken} />,
        ]}
        {tracked.map(({ name, seen }) => (
          <input type="hidden" name={seenParam(name)} value={seen} />
        ))}
        {hidden.map(({ control }) => control)}
        {findRenderer(request, options.renderer ?? 'default').layout({
          fields: parts.filter(({ kind }) => kind !== 'hidden'),
          buttons: buttons.map((button) => button(translator)),
          error: failure && (
            <div class="notice notice-error" role="alert">
              {translate(translator, failure.text)}
              {hidden.map(({ error }) => error)}
            </div>
          ),
        })}
      </form>
    );
  }

  return { read, render };
}
