import { textParams } from '../request.js';
import { decodeTexts, type Attributes, type Widget } from './widget.js';

const MOST_ROWS = 12;

export function textArea(own: Attributes = {}): Widget {
  return {
    decode: decodeTexts,
    render: ({ attributes, texts: [text = ''] }) => (
      <textarea
        dir="auto"
        rows={Math.min(MOST_ROWS, Math.max(3, text.split('\n').length))}
        {...own}
        {...attributes}
      >
        {/* Browsers drop a line break that directly follows the tag. */}
        {`\n${text}`}
      </textarea>
    ),
  };
}

export function textInput(own: Attributes = {}): Widget {
  return {
    decode: decodeTexts,
    render(props) {
      const [text = ''] = props.texts;
      // An input would drop the line breaks.
      if (/[\r\n]/.test(text)) return textArea(own).render(props);
      return <input type="text" dir="auto" {...own} {...props.attributes} value={text} />;
    },
  };
}

/** Never sends its value back to the browser. */
export function passwordInput(own: Attributes = {}): Widget {
  return {
    decode: textParams,
    render: ({ attributes }) => <input type="password" {...own} {...attributes} />,
  };
}

/** Browsers empty a typed input whose value they cannot show, so `infinity` gets a text input. */
function typedInput(shows: RegExp, own: Attributes): Widget {
  return {
    decode: (params, name) => textParams(params, name).map((text) => text.trim()),
    render({ attributes, texts: [text = ''] }) {
      const type = text === '' || shows.test(text) ? own.type : 'text';
      return <input {...own} {...attributes} type={String(type)} value={text} />;
    },
  };
}

export function numberInput(own: Attributes = {}): Widget {
  return typedInput(/^-?(\d{1,300}(\.\d+)?|\.\d+)$/, { type: 'number', ...own });
}

export function datePicker(own: Attributes = {}): Widget {
  return typedInput(/^\d{4}-\d\d-\d\d$/, { type: 'date', max: '9999-12-31', ...own });
}

const DATE_TIME = /^(\d{4}-\d\d-\d\dT\d\d:\d\d)(:\d\d)?(?:\.\d+)?$/;

export function dateTimePicker(own: Attributes = {}): Widget {
  const input = typedInput(DATE_TIME, { type: 'datetime-local', step: 1, ...own });
  // The picker has no room for microseconds, and browsers leave out zero seconds.
  const normalize = (text: string): string =>
    text.replace(DATE_TIME, (_match, start: string, seconds = ':00') => start + seconds);
  return {
    ...input,
    normalize,
    render: (props) => input.render({ ...props, texts: props.texts.map(normalize) }),
  };
}

export function hiddenInput(own: Attributes = {}): Widget {
  return {
    kind: 'hidden',
    // Line breaks travel escaped, because browsers rewrite them.
    decode: (params, name) =>
      textParams(params, name).map((text) => text.replace(/%(25|0D|0A)/g, decodeURIComponent)),
    render: ({ attributes: { name, disabled }, texts }) =>
      texts.map((text) => (
        <input
          type="hidden"
          {...own}
          name={name}
          disabled={Boolean(disabled)}
          value={text.replace(/[%\r\n]/g, encodeURIComponent)}
        />
      )),
  };
}

export function fileInput(own: Attributes = {}): Widget {
  return {
    multipart: true,
    decode: (params, name) =>
      params.getAll(name).filter((value) => typeof value !== 'string' && value.name !== ''),
    render: ({ attributes }) => <input type="file" {...own} {...attributes} />,
  };
}

/** A text input that offers what `url?q=…` answers: a JSON array of `{ value, label }`. */
export function suggestInput(url: string, own: Attributes = {}): Widget {
  const input = textInput({ autocomplete: 'off', 'data-suggest': url, ...own });
  return {
    ...input,
    scripts: ['_forms/suggest.js'],
    render(props) {
      const list = `${props.attributes.id}-suggestions`;
      return (
        <>
          {input.render({ ...props, attributes: { ...props.attributes, list } })}
          <datalist id={list} />
        </>
      );
    },
  };
}
