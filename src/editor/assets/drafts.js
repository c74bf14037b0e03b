/* global document */
// What is typed and not yet saved stays in the browser, so it outlives a reload or a crash.
import { fill, inputsOf, isEdited, knownOf, typedIn } from './entry.js';

const { dataset, elements } = document.getElementById('strings');
const keyOf = (entry) =>
  JSON.stringify(['pg-gettext', dataset.base, dataset.user, elements.lang.value, entry.dataset.id]);
const sourceOf = (entry) => entry.querySelector('.entry-source').textContent;

/** Storage may be full or forbidden. The page then still warns before it is left. */
function tolerantly(work) {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export function keepDraft(entry) {
  const seen = knownOf(entry)
    .filter(({ name }) => name.startsWith('_seen.'))
    .map(({ name, value }) => [name, value]);
  const draft = JSON.stringify({ typed: typedIn(entry), source: sourceOf(entry), seen });
  tolerantly(() => localStorage.setItem(keyOf(entry), draft));
}

export function dropDraft(entry) {
  tolerantly(() => localStorage.removeItem(keyOf(entry)));
}

/** Gives whether there was one that differs from the stored text. */
export function restoreDraft(entry) {
  const draft = tolerantly(() => JSON.parse(localStorage.getItem(keyOf(entry))));
  // Another database at the same address has other strings under the same ids.
  if (draft?.source !== sourceOf(entry)) return false;
  const [forms, fuzzy] = JSON.parse(draft.typed);
  if (inputsOf(entry).every(({ value }, form) => value === forms[form])) {
    dropDraft(entry);
    return false;
  }
  fill(entry, forms, fuzzy);
  // With the digests of that time, saving notices what somebody else has stored since.
  const seen = new Map(draft.seen);
  for (const input of knownOf(entry)) input.value = seen.get(input.name) ?? input.value;
  return isEdited(entry);
}
