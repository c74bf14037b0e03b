import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** A file of `cldr-core`, with its tags spelled as ours are: `es_419` for `es-419`. */
function read<Content>(file: string): Content {
  const json = JSON.stringify(require(`cldr-core/${file}.json`));
  return JSON.parse(json.replace(/"[a-z]{1,3}(-\w+)+"/g, (tag) => tag.replaceAll('-', '_')));
}

const supplemental = <Content>(file: string): Content =>
  read<{ supplemental: Content }>(`supplemental/${file}`).supplemental;

type Aliases = Record<string, { _replacement: string }>;

export const { version } = read<{ version: string }>('package');

export const locales = read<{ availableLocales: { full: string[] } }>('availableLocales')
  .availableLocales.full;

export const { coverageLevels } = read<{ coverageLevels: Record<string, string> }>(
  'coverageLevels',
);

export const { likelySubtags } = supplemental<{ likelySubtags: Record<string, string> }>(
  'likelySubtags',
);

export const { parentLocale } = supplemental<{
  parentLocales: { parentLocale: Record<string, string> };
}>('parentLocales').parentLocales;

export const { languageAlias } = supplemental<{
  metadata: { alias: { languageAlias: Aliases } };
}>('aliases').metadata.alias;

export const { territoryInfo } = supplemental<{
  territoryInfo: Record<
    string,
    { languagePopulation?: Record<string, { _officialStatus?: string }> }
  >;
}>('territoryInfo');

/** For each language, the rule and the samples of each category, from `zero` to `other`. */
export const pluralRules = supplemental<{
  'plurals-type-cardinal': Record<string, Record<string, string>>;
}>('plurals')['plurals-type-cardinal'];
