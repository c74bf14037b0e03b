import { startEditor } from '../../src/editor/server.js';
import { Visitor } from '../forms/visitor.js';
import { defer } from '../harness/fixtures.js';

export async function serve(database, options = {}) {
  const editor = await startEditor({ database, port: 0, ...options });
  defer(() => editor.close());
  return editor;
}

export function credentials({ url }) {
  const { username, password } = new URL(url);
  return { role: decodeURIComponent(username), password };
}

/** A new visitor, and the page that they get after the login form. */
export async function tryLogin(editor, typed, headers = {}) {
  const visitor = new Visitor(fetch, editor.url, headers);
  return { visitor, page: await (await visitor.request('/')).submit(typed) };
}

export async function logIn(editor, session, headers = {}) {
  return (await tryLogin(editor, credentials(session), headers)).visitor;
}

/** The name of the input for the string whose source is `orig`, on a page of strings. */
export function inputOf(page, orig, form = 0) {
  const entry = page.all('.entry').find((entry) => entry.texts('.source')[0] === orig);
  return entry.all('textarea')[form].attributes.name;
}

export const sourcesOf = (page) => page.all('.entry').map((entry) => entry.texts('.source')[0]);

/** What a page links to or loads. */
export const pathsOn = (page) =>
  [
    ...new Set(
      page
        .all()
        .flatMap(
          ({ attributes: { href, src, 'data-suggest': suggest } }) => href ?? src ?? suggest ?? [],
        ),
    ),
  ].filter((path) => !path.includes('/interface?'));
