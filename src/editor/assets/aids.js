/* global document */
// Copying the source, suggestions, and a true picture of right-to-left text with placeholders.
import { fill, focusEntry, inputsOf } from './entry.js';
import { noteEdit, post } from './saving.js';

const form = document.getElementById('strings');
const CODE = new RegExp(form.dataset.code);
/** Whoever types straight through a page asks for no suggestions. */
const LINGER_MS = 350;

const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

/** An input cannot isolate a placeholder, so amid Arabic it shows "%s" as "s%". */
export function showDirection(entry) {
  for (const input of inputsOf(entry).filter(({ dir }) => dir === 'rtl')) {
    input.parentElement.querySelector('.picture')?.remove();
    const pieces = input.value.split(CODE);
    if (pieces.length === 1) continue;
    const picture = element('p', {
      className: 'aside picture',
      dir: 'rtl',
      lang: input.lang,
      ariaHidden: 'true',
    });
    picture.append(
      ...pieces.map((text, index) =>
        index % 2 === 0
          ? text
          : element('bdi', { className: 'code', dir: 'ltr', textContent: text }),
      ),
    );
    input.after(picture);
  }
}

function take(entry, forms) {
  fill(
    entry,
    inputsOf(entry).map((_, index) => forms[index] ?? forms.at(-1)),
  );
  noteEdit(entry);
  showDirection(entry);
  focusEntry(entry);
}

function copySource(entry) {
  take(
    entry,
    [...entry.querySelectorAll('.source')].map(({ textContent }) => textContent),
  );
}

form.addEventListener('click', ({ target }) => {
  const button = target.closest('.copy, [data-forms]');
  if (!button) return;
  if (button.dataset.forms) take(button.closest('.entry'), JSON.parse(button.dataset.forms));
  else copySource(button.closest('.entry'));
});

const asked = new WeakSet();
let lingering;
/** One search at a time, so that searches never hold all the connections that saving needs. */
let searches = Promise.resolve();

async function suggest(entry) {
  if (asked.has(entry) || !entry.contains(document.activeElement)) return;
  const { html } = await post('similar', entry);
  if (html === undefined) return;
  asked.add(entry);
  Object.assign(entry.querySelector('.suggestions'), { innerHTML: html, hidden: html === '' });
}

export function suggestSoon(entry) {
  clearTimeout(lingering);
  lingering = setTimeout(() => (searches = searches.then(() => suggest(entry))), LINGER_MS);
}
