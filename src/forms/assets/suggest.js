/* global document */
// Fills the datalist of each input with a data-suggest attribute while the user types.
const PAUSE_MS = 150;

for (const input of document.querySelectorAll('input[data-suggest]')) {
  let latest;

  async function suggest(signal) {
    const url = new URL(input.dataset.suggest, document.baseURI);
    url.searchParams.set('q', input.value);
    const response = await fetch(url, { signal });
    const options = (await response.json()).map(({ value, label = value }) =>
      Object.assign(document.createElement('option'), { value, label }),
    );
    input.list.replaceChildren(...options);
  }

  function schedule() {
    latest?.abort();
    const { signal } = (latest = new AbortController());
    // Without suggestions it is still a text input, so a failure needs no message.
    setTimeout(() => suggest(signal).catch(() => {}), PAUSE_MS);
  }

  input.addEventListener('input', schedule);
  input.addEventListener('focus', schedule, { once: true });
}
