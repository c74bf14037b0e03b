import type { Child } from 'hono/jsx';
import { textParams } from '../request.js';
import { withLineFeeds } from '../text.js';

export type Attributes = Record<string, string | number | boolean | undefined>;

export interface WidgetProps {
  /** For the control: `id`, `name`, `required`, ARIA attributes and those of the field. */
  attributes: Attributes & { id: string; name: string };
  /** The field's value as text: none, one, or several for a multiple choice. */
  texts: readonly string[];
  choices: readonly { value: string; label: string }[];
  multiple: boolean;
}

/** Draws a field, and decodes what the browser sends for it. */
export interface Widget {
  /** How renderers label it: as one control (the default), as a group, after it, or not at all. */
  kind?: 'control' | 'group' | 'checkbox' | 'hidden';
  /** Whether it sends files. */
  multipart?: boolean;
  scripts?: readonly string[];
  styles?: readonly string[];
  render(props: WidgetProps): Child;
  decode(params: FormData, name: string): (string | File)[];
  /** What is left of a text after its way through the browser, if that loses something. */
  normalize?(text: string): string;
}

export function decodeTexts(params: FormData, name: string): string[] {
  return textParams(params, name).map(withLineFeeds);
}
