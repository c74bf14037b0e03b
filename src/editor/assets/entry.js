/* global DOMParser */
// One string of the list: its inputs, and how it takes in what the server draws for it.

export const inputsOf = (entry) => [...entry.querySelectorAll('textarea')];
const boxOf = (entry) => entry.querySelector('[type=checkbox]');
export const knownOf = (entry) => [...entry.querySelectorAll('[data-part=known] input')];

/** What the user has made of it, comparable as text. */
export const typedIn = (entry) =>
  JSON.stringify([inputsOf(entry).map(({ value }) => value), boxOf(entry).checked]);

export const isEdited = (entry) =>
  boxOf(entry).checked || inputsOf(entry).some(({ value, defaultValue }) => value !== defaultValue);

export function fill(entry, forms, fuzzy = boxOf(entry).checked) {
  for (const [form, input] of inputsOf(entry).entries()) {
    // Setting even the same value would move the cursor.
    if (input.value !== (forms[form] ?? '')) input.value = forms[form] ?? '';
  }
  boxOf(entry).checked = fuzzy;
}

export function focusEntry(entry, input = inputsOf(entry)[0]) {
  input.focus();
  input.setSelectionRange(input.value.length, input.value.length);
  input.scrollIntoView({ block: 'nearest' });
}

/** The entries of a page or a fragment. Each takes in its own digests, which the form holds at its top. */
export function entriesIn(root) {
  const entries = [...root.querySelectorAll('.entry')];
  const byId = new Map(entries.map((entry) => [entry.dataset.id, entry]));
  for (const seen of root.querySelectorAll('#strings > [name^="_seen."]')) {
    byId.get(seen.name.split('.')[2]).querySelector('[data-part=known]').append(seen);
  }
  return entries;
}

export const parse = (html) => new DOMParser().parseFromString(html, 'text/html');

/** Never replaces an input, in which the user may be typing. `stored` says that `fresh` shows stored texts. */
export function refresh(entry, fresh, { stored }) {
  const hadFocus = entry.contains(entry.ownerDocument.activeElement);
  for (const part of entry.querySelectorAll('[data-part]')) {
    const next = fresh.querySelector(`[data-part=${part.dataset.part}]`);
    if (next.outerHTML === part.outerHTML) continue;
    if (part.open) next.open = true;
    part.replaceWith(next);
  }
  for (const [form, input] of inputsOf(entry).entries()) {
    const next = inputsOf(fresh)[form];
    for (const name of ['aria-invalid', 'aria-describedby']) {
      if (next?.hasAttribute(name)) input.setAttribute(name, next.getAttribute(name));
      else input.removeAttribute(name);
    }
    if (!stored || !next) continue;
    // An input that nobody has typed in would follow its default.
    const { value } = input;
    input.defaultValue = next.value;
    if (input.value !== value) input.value = value;
  }
  if (hadFocus && !entry.contains(entry.ownerDocument.activeElement)) focusEntry(entry);
}
