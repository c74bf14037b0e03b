import type { ClientErrorStatusCode, ServerErrorStatusCode } from 'hono/utils/http-status';
import type { Text } from './text.js';

export interface FormErrorOptions extends ErrorOptions {
  /** Messages by the name of their field. */
  fields?: Record<string, Text>;
  /** 422 by default. */
  status?: ClientErrorStatusCode | ServerErrorStatusCode;
}

/** Thrown by a controller, it brings the form back with its values and these messages. */
export class FormError extends Error {
  override readonly name = 'FormError';
  readonly fields: ReadonlyMap<string, Text>;
  readonly status: NonNullable<FormErrorOptions['status']>;

  constructor(
    readonly text: Text,
    { fields = {}, status = 422, ...options }: FormErrorOptions = {},
  ) {
    super(typeof text === 'string' ? text : 'The form was refused.', options);
    this.fields = new Map(Object.entries(fields));
    this.status = status;
  }
}
