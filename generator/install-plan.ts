// The order of the install.
import type { Model, TableModel } from './config/model.js';
import { FEATURES, type FeatureName } from './config/schema.js';
import { alphabeticalPart } from './features/alphabetical/index.js';
import { byLanguageSections } from './features/by-language/index.js';
import { catalogsPart } from './features/catalogs/index.js';
import {
  corePart,
  missingSection,
  registerSection,
  settingsSection,
} from './features/core/index.js';
import { extensionEnd, takeSchema } from './features/extension/index.js';
import type { Rights, Section } from './features/feature.js';
import * as frame from './features/frame/index.js';
import { gnumedCheck, gnumedPart } from './features/gnumed/index.js';
import { historyPart } from './features/history/index.js';
import { indexedPart, storedTexts, storeOf, storeSections } from './features/indexed/index.js';
import { keysPart } from './features/keys/index.js';
import { languagesPart } from './features/languages/index.js';
import { pluralsPart } from './features/plurals/index.js';
import { resolvePart } from './features/resolve/index.js';
import { followRowsSection, rowGaps, rowSourceSection, rowsPart } from './features/rows/index.js';
import { searchSections } from './features/search/index.js';
import { storagePart } from './features/storage/index.js';
import { uniqueSections } from './features/unique/index.js';
import {
  checkTablesSection,
  lookedUpTexts,
  viewSection,
  viewsPart,
} from './features/views/index.js';
import { wrappersPart } from './features/wrappers/index.js';
import { retries, rowSource, writablePart, writableSection } from './features/writable/index.js';
import { paragraphs } from './text/layout.js';
import { digest } from './text/names.js';

const when = (wanted: boolean, ...makers: (() => Section)[]): Section[] =>
  wanted ? makers.map((make) => make()) : [];

/** What touches none of the user's tables, and so can be an extension. */
function schemaSections(model: Model, features: readonly FeatureName[]): Section[] {
  const has = (feature: FeatureName): boolean => features.includes(feature);
  const needsKeys =
    has('rows') || has('alphabetical') || model.tables.some(({ writable }) => writable);
  return [
    storagePart(),
    settingsSection(model),
    languagesPart(),
    resolvePart(),
    corePart(),
    registerSection(model),
    ...when(has('plurals'), pluralsPart),
    ...when(has('catalogs'), catalogsPart),
    ...when(needsKeys, keysPart),
    ...when(has('alphabetical'), alphabeticalPart),
    ...when(has('rows'), () => rowSourceSection(model), rowsPart),
    missingSection(model, rowGaps(model)),
  ];
}

function viewSections(table: TableModel, model: Model): Section[] {
  const texts = table.indexed
    ? storedTexts(storeOf(table, model))
    : lookedUpTexts(table, retries(table));
  return [
    viewSection(table, rowSource(table), texts),
    ...when(table.writable, () => writableSection(table)),
  ];
}

/** All that says what the database is to hold, and not how the install gets there. */
function wantedSections(model: Model): Section[] {
  const { tables, features } = model;
  const sections = [
    ...schemaSections(model, features),
    ...when(model.compat === 'gnumed', gnumedPart),
    // After the takeover, which moves translations and changes none.
    ...when(features.includes('history'), historyPart),
    ...byLanguageSections(model),
    ...when(model.publicWrappers, wrappersPart),
    ...when(
      tables.some(({ indexed }) => indexed),
      indexedPart,
    ),
    ...when(
      tables.some(({ writable }) => writable),
      writablePart,
    ),
    checkTablesSection(model),
    viewsPart(),
    ...when(features.includes('rows'), () => followRowsSection(model)),
    ...storeSections(model),
    ...tables.flatMap((table) => viewSections(table, model)),
    ...searchSections(model),
    ...uniqueSections(model),
  ];
  const finish = frame.finishPart();
  return [...sections, frame.rightsSection(model, [...sections, finish]), finish];
}

const digestOf = (sections: Section[]): string =>
  digest(paragraphs(sections.map(({ sql }) => sql)), 16);

/** Changes with each object that the install makes, but not with how it runs (lockTimeout). */
export const installDigest = (model: Model): string => digestOf(wantedSections(model));

export function installSections(model: Model): Section[] {
  const wanted = wantedSections(model);
  return [
    frame.enterSection(model),
    frame.framePart(),
    gnumedCheck(model),
    frame.prepareSection(model, digestOf(wanted)),
    ...wanted,
  ];
}

/** It has every feature, so that a restore finds all that any config may have installed. */
export function extensionSections(model: Model): Section[] {
  const sections = [
    ...schemaSections(model, FEATURES),
    historyPart(),
    ...byLanguageSections(model),
  ];
  return [
    frame.enterSection(model),
    frame.framePart(takeSchema()),
    frame.prepareSection({ ...model, tables: [] }, digestOf(sections)),
    ...sections,
    frame.rightsSection(model, [...sections, frame.finishPart()]),
    extensionEnd(),
  ];
}

/** Also for what may be there beyond the config: the extension's features, and GNUmed's names. */
export function installedRights(model: Model): Required<Rights> {
  return frame.combineRights(
    wantedSections({ ...model, features: [...FEATURES], compat: 'gnumed' }),
  );
}
