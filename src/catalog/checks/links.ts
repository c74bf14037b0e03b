// Addresses in plain text, and the targets of Markdown's links. markup.ts covers those in tags.
import { difference, distinct, without } from './difference.js';
import type { Fault } from './failure.js';

export const LINK =
  /(?<=\]\()[^\s()]*[/.#:][^\s()]*(?=[ )])|(?<!=["']?)\bhttps?:\/\/[\w.~:/?#@!$&*+,;=%-]*[\w/#=]/g;

/** An address is the same with https, with www and with a slash at its end. */
const essence = (link: string): string => link.replace(/^https?:\/\/(www\.)?|\/$/g, '');

/** A translation may add a link, such as one to a page in its language. */
export function linkFault(source: string, text: string): Fault | undefined {
  if (!source.includes('://') && !source.includes('](')) return undefined;
  const [wanted = [], found = []] = [source, text].map((each) => distinct(each.match(LINK) ?? []));
  // Some languages join an ending to the address with a hyphen or a colon.
  const kept = new Set(
    found.flatMap((link) => [link, link.replace(/[-:][a-z]{1,4}$/, '')]).map(essence),
  );
  const lacks = wanted.filter((link) => !kept.has(essence(link)));
  return lacks.length > 0 ? difference(lacks, without(found, wanted)) : undefined;
}
