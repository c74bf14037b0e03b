/* global document, DOMParser */
// Fills in the counts of a large catalog, for which the Languages page does not wait.
const links = [...document.querySelectorAll('a.count')];
const label = links[0]?.textContent;

async function count() {
  for (const link of links) link.textContent = link.dataset.busy;
  const counted = new DOMParser().parseFromString(
    await (await fetch(links[0].href)).text(),
    'text/html',
  );
  for (const link of links) {
    const counts = counted.getElementById(link.closest('.language').id).querySelector('.counts');
    link.closest('.counts').replaceWith(counts);
  }
}

// After a failure the links lead to the page that tells its cause.
count().catch(() => links.forEach((link) => (link.textContent = label)));
