// Brings one language's entries in line with a new template, as msgmerge does.
import { entryKey, type Entry } from '../entry.js';
import { similarityIndex, type Search } from './similar.js';
import { originOf } from './template.js';

/** A string that is gone was probably reworded. One that is still in use is only a look-alike. */
const REWORDED = 0.6;
const LOOK_ALIKE = 0.8;

export type Template = ReadonlyMap<string, Entry>;

export interface Templates {
  next: Template;
  former: Template;
  /** The keys of the layers below. */
  below: ReadonlySet<string>;
}

const hasText = ({ forms }: Entry): boolean => forms.some(Boolean);

function asDraft(entry: Entry, from: Entry): Entry {
  const { context, orig, plural } = from;
  const previous = (from.fuzzy && from.previous) || { context, orig, plural };
  const forms = entry.plural === undefined ? from.forms.slice(0, 1) : from.forms;
  return { ...entry, forms, fuzzy: true, previous };
}

/** The template's entry with what the translator did. */
function carryOver(wanted: Entry, old: Entry, formerFlags: readonly string[] = []): Entry {
  const ownFlags = old.flags?.filter((flag) => !formerFlags.includes(flag)) ?? [];
  const all = new Set([...(wanted.flags ?? []), ...ownFlags]);
  // In the file's own order, or its line would change for nothing.
  const flags = [...new Set([...(old.flags ?? []), ...all])].filter((flag) => all.has(flag));
  const { forms, fuzzy, previous, comment } = old;
  const entry = { ...wanted, flags, forms, fuzzy, previous, comment };
  if (wanted.plural === old.plural || !hasText(old)) return entry;
  // An entry with no plural has no room for the other forms.
  const spare = wanted.plural === undefined ? forms.slice(1).filter(Boolean) : [];
  const notes = [comment ?? [], spare.map((form) => `Former plural form: ${form}`)].flat();
  return asDraft({ ...entry, comment: notes.join('\n') }, old);
}

function draftFinder(old: readonly Entry[], next: Template): (wanted: Entry) => Entry | undefined {
  const candidates = old
    .filter(({ forms }) => forms[0])
    .map((entry) => {
      const present = next.get(entryKey(entry));
      // A column's former value stays a key.
      const inUse = present && originOf(present) !== 'key';
      return { text: entry.orig, threshold: inUse ? LOOK_ALIKE : REWORDED, value: entry };
    });
  let search: Search<Entry> | undefined;
  return (wanted) => {
    search ??= similarityIndex(candidates);
    const rank = ({ context, fuzzy }: Entry): number =>
      Number(context !== wanted.context) + 2 * Number(fuzzy === true);
    return search(wanted.orig).sort(
      (a, b) => b.similarity - a.similarity || rank(a.value) - rank(b.value),
    )[0]?.value;
  };
}

/** One entry for each key. Texts of an obsolete twin that differ live on in the comment. */
function byKey(entries: readonly Entry[]): Map<string, Entry> {
  const found = new Map<string, Entry>();
  for (const entry of entries) {
    const first = found.get(entryKey(entry));
    const others = first ? entry.forms.filter((form) => form && !first.forms.includes(form)) : [];
    const notes = [first?.comment, entry.comment, ...others.map((form) => `Formerly: ${form}`)];
    const comment = [...new Set(notes.filter(Boolean))].join('\n');
    found.set(entryKey(entry), first ? { ...first, comment } : entry);
  }
  return found;
}

export function mergeEntries(
  entries: readonly Entry[],
  { next, former, below }: Templates,
): Entry[] {
  const old = byKey(entries);
  const findDraft = draftFinder([...old.values()], next);
  const current = [...next].map(([key, wanted]) => {
    const same = old.get(key);
    if (same) return carryOver(wanted, same, former.get(key)?.flags);
    const similar = findDraft(wanted);
    return similar ? asDraft(wanted, similar) : wanted;
  });

  const obsolete: Entry[] = [];
  for (const [key, entry] of old) {
    if (next.has(key) || !(hasText(entry) || entry.comment)) continue;
    const overrides = !entry.obsolete && below.has(key) && !former.has(key);
    if (overrides) current.push(entry);
    else obsolete.push({ ...entry, obsolete: true, locations: [] });
  }
  return [...current, ...obsolete];
}
