// A user without a browser: keeps cookies, follows redirects, and sends forms as browsers do.
import { parse } from 'parse5';

function* descendants(node) {
  for (const child of node.childNodes ?? []) {
    if (!child.tagName) continue;
    yield child;
    yield* descendants(child);
  }
}

function textOf(node) {
  return node.value ?? (node.childNodes ?? []).map(textOf).join('');
}

function element(node) {
  const attributes = Object.fromEntries((node.attrs ?? []).map(({ name, value }) => [name, value]));
  const matches = (selector) => (child) =>
    selector.startsWith('.')
      ? child.attributes.class?.split(' ').includes(selector.slice(1))
      : child.tag === selector;
  const all = (selector?) =>
    [...descendants(node)].map(element).filter(selector ? matches(selector) : Boolean);
  const texts = (selector) => all(selector).map(({ text }) => text);
  return { tag: node.tagName, attributes, text: textOf(node), all, texts };
}

function sentValues({ tag, attributes, text, all }) {
  if ('disabled' in attributes) return [];
  if (tag === 'textarea') return [text];
  if (tag === 'select') {
    const selected = all('option').filter((option) => 'selected' in option.attributes);
    const chosen = selected.length > 0 ? selected : all('option').slice(0, 1);
    return chosen.map((option) => option.attributes.value);
  }
  if (tag !== 'input' || attributes.type === 'file') return [];
  if (/checkbox|radio/.test(attributes.type) && !('checked' in attributes)) return [];
  const value = attributes.value ?? '';
  return [attributes.type === 'hidden' ? value : value.replace(/[\r\n]/g, '')];
}

export class Visitor {
  cookies = new Map();

  constructor(
    readonly send = fetch,
    readonly origin = 'http://localhost',
    readonly headers = {},
  ) {}

  async request(path, init = {}) {
    const url = new URL(path, this.origin);
    const cookie = [...this.cookies].map((pair) => pair.join('=')).join('; ');
    const headers = { cookie, ...this.headers, ...init.headers };
    const response = await this.send(url.href, { ...init, headers, redirect: 'manual' });
    for (const line of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line);
      if (value) this.cookies.set(name, value);
      else this.cookies.delete(name);
    }
    const html = await response.text();
    const location = response.headers.get('location');
    return location ? this.request(new URL(location, url).href) : this.page(url, response, html);
  }

  private page(url, { status, headers }, html) {
    const document = element(parse(html));
    const control = (name) => document.all().find(({ attributes }) => attributes.name === name);
    return {
      ...document,
      url,
      status,
      headers,
      html,
      control,
      value: (name) => sentValues(control(name))[0],
      notice: document.texts('.notice').join('\n'),
      errors: document.texts('.error'),
      follow: (rel) =>
        this.request(document.all('a').find((a) => a.attributes.rel === rel).attributes.href),
      /** Sends the last form, or the one with `id`, with these values in place of its own. */
      submit: (changes = {}, { id, headers } = {}) => {
        const form = document.all('form').findLast((form) => !id || form.attributes.id === id);
        const own = form
          .all()
          .filter(({ attributes }) => attributes.name && !(attributes.name in changes))
          .map((control) => [control.attributes.name, sentValues(control)]);
        const body = form.attributes.enctype ? new FormData() : new URLSearchParams();
        for (const [name, values] of [...own, ...Object.entries(changes)]) {
          for (const value of [values].flat()) {
            body.append(name, value.replace?.(/\r\n?|\n/g, '\r\n') ?? value);
          }
        }
        const action = form.attributes.action ?? url.href;
        return form.attributes.method === 'get'
          ? this.request(`${action}?${body}`)
          : this.request(action, { method: 'POST', body, headers });
      },
    };
  }
}
