import type { Context } from 'hono';
import type { Translator } from '../client/translator.js';
import type { FormError } from './form-error.js';
import type { Renderer } from './renderers.js';

export interface User {
  name: string;
  roles?: readonly string[];
}

/** One HTTP request, as views, controllers, forms and selectors see it. */
export interface FormRequest {
  readonly context: Context;
  /** The id of the view or controller that is asked for. */
  readonly id: string;
  /** Where the app is mounted, with no slash at its end: `/admin`, or the empty string. */
  readonly basePath: string;
  /** The parameters of a posted form, and those of the query that the form does not have. */
  readonly params: FormData;
  readonly user: User | undefined;
  readonly translator: Translator;
  readonly csrfToken: string;
  readonly renderers: ReadonlyMap<string, Renderer>;
  /** The URLs that the page needs. A form adds its own when it is rendered. */
  readonly scripts: Set<string>;
  readonly styles: Set<string>;
  /** Why the posted form comes back. */
  failure?: FormError;
}

/** A value, or a function of the request that gives it. */
export type Dynamic<Value> = Value | ((request: FormRequest) => Value | Promise<Value>);

export async function resolve<Value>(value: Dynamic<Value>, request: FormRequest): Promise<Value> {
  return typeof value === 'function' ? (value as (request: FormRequest) => Value)(request) : value;
}

export function textParams(params: FormData, name: string): string[] {
  return params.getAll(name).filter((value) => typeof value === 'string');
}

/** A parameter's first value, or the empty string. */
export function param({ params }: FormRequest, name: string): string {
  return textParams(params, name)[0] ?? '';
}
