/* global document, window */
// The keyboard of the list. The cursor moves at once, and saving follows. The page works without it.
import { showDirection, suggestSoon } from './aids.js';
import { restoreDraft } from './drafts.js';
import { entriesIn, fill, focusEntry, inputsOf, isEdited } from './entry.js';
import { appendNextPage, fetchNextPage, hasNextPage } from './next-page.js';
import { entriesWith, noteEdit, save, setState } from './saving.js';

const [form, ahead, end, approvePage] = ['strings', 'ahead', 'end', 'approve-page'].map((id) =>
  document.getElementById(id),
);
/** Nobody has read a question and begun to answer it this soon. */
const REACTION_MS = 800;
const RETRY_MS = 2000;
const PREFETCH_FROM_LAST = 5;

/** The entry that was saved last and where the cursor went then, until the user does something. */
let left;
/** Where the cursor was before a question called it back, for as long as REACTION_MS. */
let interrupted;
let loading = false;

function offerApproval() {
  approvePage.hidden = !form.querySelector('[data-approves]');
}

function setUp(entries) {
  for (const entry of entries) {
    entry.querySelector('.copy').hidden = false;
    // A page that came back from a post shows typed texts as if they were stored.
    if (entry.querySelector('.error')) setState(entry, 'refused');
    else if (isEdited(entry)) noteEdit(entry);
    else if (restoreDraft(entry)) setState(entry, 'restored');
    showDirection(entry);
  }
  offerApproval();
}

/** Gives each line that was typed ahead to its input. What finds none stays in sight. */
function handOver(entries) {
  const inputs = entries.flatMap(inputsOf);
  const lines = ahead.value.split('\n');
  const hadFocus = document.activeElement === ahead;
  for (const [index, input] of inputs.slice(0, lines.length).entries()) {
    const entry = input.closest('.entry');
    const isLast = index === lines.length - 1;
    input.value += lines[index];
    if (lines[index] !== '') noteEdit(entry);
    if (isLast && hadFocus) focusEntry(entry, input);
    else if (!isLast && input === inputsOf(entry).at(-1) && entry.dataset.save === 'edited')
      save(entry);
  }
  ahead.value = lines.slice(inputs.length).join('\n');
  ahead.hidden = ahead.value === '';
}

/** Until the next page is there, an input of its own catches the keys. */
async function enterNextPage() {
  ahead.hidden = false;
  ahead.focus();
  if (loading) return;
  loading = true;
  let entries;
  while (!(entries = await appendNextPage()))
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  setUp(entries);
  handOver(entries);
  loading = false;
}

function moveOn(entry) {
  if (entry.nextElementSibling) focusEntry(entry.nextElementSibling);
  else if (hasNextPage()) void enterNextPage();
  else Object.assign(end, { hidden: false }).focus();
  left = { entry, cursor: document.activeElement };
}

form.addEventListener('submit', (event) => {
  event.preventDefault();
  const { submitter } = event;
  const entry = submitter.closest('.entry');
  const pressed = entry ? [entry] : [...form.querySelectorAll('.entry:has([data-approves])')];
  for (const each of pressed) save(each, [submitter.name, submitter.value]);
  for (const other of entriesWith('edited')) save(other);
  if (entry && submitter.name !== 'undo') moveOn(entry);
});

form.addEventListener('settled', ({ target: entry }) => {
  showDirection(entry);
  offerApproval();
  const waits = left?.entry === entry && left.cursor === document.activeElement;
  if (entry.dataset.save !== 'refused' || !waits) return;
  interrupted = left.cursor.matches('textarea') ? left.cursor : undefined;
  setTimeout(() => (interrupted = undefined), REACTION_MS);
  focusEntry(entry, entry.querySelector('[aria-invalid]') ?? undefined);
});

function onEnter(event, entry) {
  const { target } = event;
  const forced = event.ctrlKey || event.metaKey;
  if (
    !target.matches('textarea, input') ||
    (!forced && (event.shiftKey || 'multiline' in target.dataset))
  )
    return;
  event.preventDefault();
  const inputs = inputsOf(entry);
  const next = inputs.includes(target) && inputs[inputs.indexOf(target) + 1];
  if (!forced && next) focusEntry(entry, next);
  else form.requestSubmit(entry.querySelector('.save'));
}

form.addEventListener('keydown', (event) => {
  const { key, target } = event;
  if (['Shift', 'AltGraph'].includes(key)) return;
  // Enter also ends an input method's composition, as in Japanese.
  const composing = event.isComposing || event.keyCode === 229;
  // These keys were meant for the next string.
  if ((key.length === 1 || key === 'Dead' || composing) && !event.ctrlKey && !event.metaKey)
    interrupted?.focus();
  left = interrupted = undefined;
  const entry = target.closest('.entry');
  if (composing || !entry) return;
  if (key === 'Enter') onEnter(event, entry);
  if (key === 'Escape' && target.matches('textarea')) {
    fill(
      entry,
      inputsOf(entry).map(({ defaultValue }) => defaultValue),
      false,
    );
    // The server has the last word on what is stored.
    save(entry, ['discard', 'yes']);
  }
});

form.addEventListener('pointerdown', () => (left = interrupted = undefined));

form.addEventListener('input', ({ target }) => {
  left = undefined;
  const entry = target.closest('.entry');
  if (!entry) return;
  noteEdit(entry);
  showDirection(entry);
});

form.addEventListener('focusin', ({ target }) => {
  const entry = target.closest('.entry');
  if (!entry) return;
  suggestSoon(entry);
  if (entry.matches(`:nth-last-child(-n + ${PREFETCH_FROM_LAST})`)) void fetchNextPage();
});

window.addEventListener('beforeunload', (event) => {
  if (ahead.value || entriesWith('edited', 'saving', 'waiting', 'refused').length > 0)
    event.preventDefault();
});

document.getElementById('keys').hidden = false;
setUp(entriesIn(document));
const focused = form.querySelector('[autofocus]');
if (focused) focusEntry(focused.closest('.entry'), focused);
