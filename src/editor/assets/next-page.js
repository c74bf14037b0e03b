/* global document, location */
// The next page's strings join this one, because loading a page would lose what is typed meanwhile.
import { entriesIn, parse } from './entry.js';

const nextLink = () => document.querySelector('a[rel=next]');
let fetching;

export const hasNextPage = () => nextLink() !== null;

export function fetchNextPage() {
  if (!hasNextPage()) return undefined;
  return (fetching ??= fetch(new URL(nextLink().href, location.href), { redirect: 'error' })
    .then(async (response) => {
      if (!response.ok) throw new Error(`The next page has the status ${response.status}.`);
      return parse(await response.text());
    })
    .catch(() => (fetching = undefined)));
}

/** Gives the new entries, or undefined if the page cannot be had now. */
export async function appendNextPage() {
  const page = await fetchNextPage();
  if (!page) return undefined;
  fetching = undefined;
  const list = document.querySelector('.entries');
  const present = new Set([...list.children].map(({ dataset }) => dataset.id));
  const entries = entriesIn(page).filter(({ dataset }) => !present.has(dataset.id));
  list.append(...entries);
  const after = page.querySelector('a[rel=next]');
  if (after) nextLink().replaceWith(after);
  else nextLink().remove();
  return entries;
}
