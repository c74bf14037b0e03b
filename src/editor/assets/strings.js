/* global document, window */
// Saving by keyboard, and a warning before typed text is left behind. The page works without it.
const form = document.getElementById('strings');
const inputs = [...form.querySelectorAll('textarea')];
const cameBack = form.querySelector('[role=alert]') !== null;
let sending = false;

document.getElementById('keys')?.removeAttribute('hidden');
const focused = form.querySelector('[autofocus]');
focused?.scrollIntoView({ block: 'nearest' });
focused?.setSelectionRange(focused.value.length, focused.value.length);

form.addEventListener('keydown', (event) => {
  const { target } = event;
  // Enter also ends an input method's composition, as in Japanese.
  if (event.key !== 'Enter' || event.isComposing || event.keyCode === 229) return;
  const entry = target.closest('.entry');
  const save = entry?.querySelector('button');
  if (!save || target === save) return;
  const forced = event.ctrlKey || event.metaKey;
  if (!forced && (event.shiftKey || 'multiline' in target.dataset)) return;
  event.preventDefault();
  const next = inputs.includes(target) && inputs[inputs.indexOf(target) + 1];
  if (!forced && next && entry.contains(next)) next.focus();
  else form.requestSubmit(save);
});

form.addEventListener('submit', () => (sending = true));
window.addEventListener('pageshow', () => (sending = false));

window.addEventListener('beforeunload', (event) => {
  const typed = cameBack || inputs.some(({ value, defaultValue }) => value !== defaultValue);
  if (typed && !sending) event.preventDefault();
});
