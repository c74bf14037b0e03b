import { withLineFeeds } from '../text.js';
import { decodeTexts, type Attributes, type Widget } from './widget.js';

function isChosen(texts: readonly string[], value: string): boolean {
  return texts.some((text) => withLineFeeds(text) === withLineFeeds(value));
}

export function select(own: Attributes = {}): Widget {
  return {
    decode: decodeTexts,
    render({ attributes, texts, choices, multiple }) {
      // Without a blank option, the browser would choose the first one for the user.
      const settled = attributes.required && choices.some(({ value }) => isChosen(texts, value));
      const blank = !multiple && !settled && choices.every(({ value }) => value !== '');
      return (
        <select {...own} {...attributes} multiple={multiple}>
          {blank && <option value="" label=" " />}
          {choices.map(({ value, label }) => (
            <option value={value} selected={isChosen(texts, value)}>
              {label}
            </option>
          ))}
        </select>
      );
    },
  };
}

function boxes(type: 'checkbox' | 'radio', own: Attributes): Widget {
  return {
    kind: 'group',
    decode: decodeTexts,
    render: ({ attributes: { id, required, ...attributes }, texts, choices }) => (
      <div class="choices" id={id} role="group" aria-labelledby={`${id}-label`}>
        {choices.map(({ value, label }) => (
          <label class="choice">
            <input
              {...own}
              {...attributes}
              type={type}
              value={value}
              checked={isChosen(texts, value)}
              // On checkboxes it would demand every one of them.
              required={type === 'radio' && Boolean(required)}
            />
            <bdi>{label}</bdi>
          </label>
        ))}
      </div>
    ),
  };
}

export function checkboxes(own: Attributes = {}): Widget {
  return boxes('checkbox', own);
}

export function radioButtons(own: Attributes = {}): Widget {
  return boxes('radio', own);
}

/** One box, for a boolean. */
export function checkbox(own: Attributes = {}): Widget {
  return {
    kind: 'checkbox',
    decode: decodeTexts,
    render: ({ attributes, texts }) => (
      <input {...own} {...attributes} type="checkbox" value="true" checked={texts[0] === 'true'} />
    ),
  };
}
