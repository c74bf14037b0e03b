import type { Child } from 'hono/jsx';
import { N_, type Translator } from '../client/translator.js';
import { translate, type Text } from './text.js';
import type { Attributes } from './widgets/widget.js';

export interface ButtonOptions {
  label?: Text;
  /** An image's URL, or an element such as an inline SVG. */
  icon?: Child;
  attributes?: Attributes;
}

export type Button = (translator: Translator) => Child;

function content(icon: Child, label: string): Child {
  return [typeof icon === 'string' ? <img src={icon} alt="" /> : icon, label];
}

export function submitButton({ label = N_('Save'), icon, attributes }: ButtonOptions = {}): Button {
  return (translator) => (
    <button type="submit" class="button button-primary" {...attributes}>
      {content(icon, translate(translator, label))}
    </button>
  );
}

/** A link to `href`, so that leaving sends and checks nothing. */
export function cancelButton(
  href: string,
  { label = N_('Cancel'), icon, attributes }: ButtonOptions = {},
): Button {
  return (translator) => (
    <a class="button" href={href} {...attributes}>
      {content(icon, translate(translator, label))}
    </a>
  );
}
