// The order of the install.
import type { Model } from './config/model.js';
import { choiceSection, translatingSection } from './features/core/index.js';
import { declaredColumnsSection } from './features/core/declared-columns.js';
import { fingerprintSections, fingerprintStart } from './features/frame/fingerprint.js';
import { gnumedSections } from './features/gnumed/index.js';
import { installerSection } from './features/frame/index.js';
import { missingSection } from './features/core/missing.js';
import { pluralSections } from './features/plurals/index.js';
import {
  checkNames,
  lockAndCheckVersion,
  nameArrays,
  schemaSection,
} from './features/frame/preflight.js';
import { resolvingSection } from './features/resolve/index.js';
import { rightsSection } from './features/frame/rights.js';
import type { DbObject, Section } from './features/feature.js';
import { settingsSection } from './features/core/settings.js';
import { shippedSections } from './features/catalogs/index.js';
import { storageSection } from './steps/index.js';
import { tagsSection } from './features/languages/index.js';
import { wrapperSections } from './features/core/wrappers.js';
import { heading, paragraphs } from './text/layout.js';
import { sqlFile } from './text/sql-file.js';
import { checkTable, tableSections, viewSupportSections } from './features/views/index.js';

const objectsOf = (sections: Section[]): DbObject[] => sections.flatMap(({ objects }) => objects);
const statements = (title: string, sql: string): Section => ({ title, sql, objects: [] });

function schemaSections(model: Model): Section[] {
  return [
    schemaSection(),
    storageSection(),
    installerSection(),
    settingsSection(model),
    tagsSection(),
    resolvingSection(),
    choiceSection(),
    translatingSection(),
    ...pluralSections(),
    ...shippedSections(),
    declaredColumnsSection(model),
    ...viewSupportSections(model),
    missingSection(model),
  ];
}

/** The schema i18n with its rights. It touches none of the user's tables. */
export function coreSections(model: Model): Section[] {
  const sections = schemaSections(model);
  return [...sections, rightsSection(model, objectsOf(sections))];
}

function catchUpSection(model: Model): Section {
  return statements(
    'Check the declared tables, and bring the catalog up to date',
    paragraphs([...model.tables.map(checkTable), sqlFile('frame/catch-up')]),
  );
}

function cleanUpSection(kept: DbObject[]): Section {
  return statements('Drop what has left the config', sqlFile('frame/clean-up', nameArrays(kept)));
}

export function installSections(model: Model): Section[] {
  const core = schemaSections(model);
  const gnumed = gnumedSections(model);
  const views = [...wrapperSections(model), ...tableSections(model)];
  const declared = objectsOf([...gnumed.afterCore, ...views]);
  const objects = [...objectsOf(core), ...declared];
  const sections = [
    statements('Locks and version', lockAndCheckVersion(model)),
    ...fingerprintStart(),
    ...gnumed.beforeChecks,
    statements('Roles and names', checkNames(model, objects)),
    ...core,
    ...gnumed.afterCore,
    catchUpSection(model),
    ...views,
    cleanUpSection(declared),
    rightsSection(model, objects),
  ];
  return [
    ...sections,
    ...fingerprintSections(sections),
    statements('Done', sqlFile('frame/leave')),
  ];
}

export function renderSections(sections: readonly Section[]): string {
  return paragraphs(sections.flatMap(({ title, sql }) => (sql ? [heading(title), sql] : [])));
}
