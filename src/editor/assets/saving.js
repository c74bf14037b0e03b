/* global document, window */
// Saves each string in the background, and shows how that goes. A string has one request under way
// at most, and is tried again for as long as the editor, the database or the login is away.
import { dropDraft, keepDraft } from './drafts.js';
import {
  entriesIn,
  fill,
  focusEntry,
  inputsOf,
  isEdited,
  knownOf,
  parse,
  refresh,
  typedIn,
} from './entry.js';

const form = document.getElementById('strings');
const bar = document.getElementById('saving');
const [summary, loginLink, goButton] = bar.children;
const [SHORTEST_PAUSE_MS, LONGEST_PAUSE_MS] = [1000, 10_000];

/** By entry: the save that is to be sent next, and the entries whose request is under way. */
const queued = new Map();
const underWay = new Set();
let pause = SHORTEST_PAUSE_MS;
let timer;
/** The last answer that told why saving must wait. */
let obstacle = {};

export const entriesWith = (...states) => [
  ...form.querySelectorAll(states.map((state) => `[data-save=${state}]`).join()),
];

function summarize() {
  const counts = ['refused', 'waiting', 'saving']
    .filter((state) => entriesWith(state).length > 0)
    .map((state) => `${bar.dataset[state]} (${entriesWith(state).length})`);
  if (entriesWith('waiting', 'saving').length === 0) obstacle = {};
  summary.textContent = [obstacle.cause, counts.join(' · ')].filter(Boolean).join(' ');
  loginLink.hidden = !obstacle.loginUrl;
  if (obstacle.loginUrl) loginLink.href = obstacle.loginUrl;
  goButton.hidden = entriesWith('refused').length === 0;
  bar.hidden = counts.length === 0;
  bar.classList.toggle('trouble', entriesWith('refused', 'waiting').length > 0);
}

export function setState(entry, state, cause) {
  entry.dataset.save = state;
  entry.querySelector('.save-state').textContent = [bar.dataset[state], cause]
    .filter(Boolean)
    .join(': ');
  summarize();
}

/** Posts about one entry. Any failure becomes an answer like the server's. */
export async function post(controller, entry, pairs = []) {
  const known = [form.elements._csrf, form.elements.lang, ...knownOf(entry)];
  const body = new URLSearchParams([...known.map(({ name, value }) => [name, value]), ...pairs]);
  try {
    const response = await fetch(form.dataset.base + controller, {
      method: 'POST',
      body,
      redirect: 'manual',
    });
    if (response.headers.get('Content-Type')?.includes('json')) {
      const answer = await response.json();
      if (answer.outcome || response.ok) return answer;
    }
    // An application's own login answers before the editor does.
    if ([0, 401, 403].includes(response.status)) {
      return { outcome: 'waiting', cause: bar.dataset.expired, loginUrl: form.dataset.base };
    }
  } catch {
    // The network, or a proxy that has lost the editor.
  }
  return { outcome: 'waiting', cause: bar.dataset.offline };
}

function settle(entry, { typed }, { outcome, html, cause }) {
  const typedSince = typedIn(entry) !== typed;
  const refused = outcome === 'refused';
  const [fresh] = html ? entriesIn(parse(html)) : [];
  // Such an answer may bring somebody else's text, which the user must be told of when they save.
  if (fresh && !(typedSince && outcome === 'unchanged'))
    refresh(entry, fresh, { stored: !refused });
  if (typedSince || refused) keepDraft(entry);
  else {
    fill(
      entry,
      inputsOf(fresh).map(({ value }) => value),
      false,
    );
    dropDraft(entry);
  }
  if (queued.has(entry)) return void send(entry);
  setState(entry, typedSince ? 'edited' : outcome, cause);
  entry.dispatchEvent(new CustomEvent('settled', { bubbles: true }));
}

async function send(entry) {
  const job = queued.get(entry);
  if (!job || underWay.has(entry)) return;
  queued.delete(entry);
  underWay.add(entry);
  const answer = await post('string', entry, job.pairs);
  underWay.delete(entry);
  if (answer.outcome !== 'waiting') {
    pause = SHORTEST_PAUSE_MS;
    return settle(entry, job, answer);
  }
  if (!queued.has(entry)) queued.set(entry, job);
  obstacle = answer;
  setState(entry, 'waiting');
  timer ??= setTimeout(retry, pause);
}

function retry() {
  clearTimeout(timer);
  timer = undefined;
  pause = Math.min(pause * 2, LONGEST_PAUSE_MS);
  for (const entry of [...queued.keys()]) void send(entry);
}

/** Saves the texts as they are at this moment. `button` is a name and a value, as a form would send. */
export function save(entry, button) {
  const controls = [...entry.querySelectorAll('textarea, [type=checkbox]:checked')];
  const pairs = controls.map(({ name, value }) => [name, value]);
  queued.set(entry, { typed: typedIn(entry), pairs: button ? [...pairs, button] : pairs });
  setState(entry, 'saving');
  void send(entry);
}

/** Call it whenever the user changes an entry. */
export function noteEdit(entry) {
  const busy = queued.has(entry) || underWay.has(entry);
  if (busy || isEdited(entry)) keepDraft(entry);
  else dropDraft(entry);
  if (!busy) setState(entry, isEdited(entry) ? 'edited' : 'unchanged');
}

goButton.addEventListener('click', () => focusEntry(entriesWith('refused')[0]));
// The user comes back from logging in.
window.addEventListener('focus', retry);
window.addEventListener('online', retry);
