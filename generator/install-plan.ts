// The order of the install.
import type { Model } from './config/model.js';
import { choiceSection, translatingSection } from './sections/api.js';
import { declaredColumnsSection } from './sections/declared-columns.js';
import { fingerprintSections, fingerprintStart } from './sections/fingerprint.js';
import { gnumedSections } from './sections/gnumed.js';
import { installerSection } from './sections/installer.js';
import { missingSection } from './sections/missing.js';
import { pluralSections } from './sections/plurals.js';
import {
  checkNames,
  lockAndCheckVersion,
  nameArrays,
  schemaSection,
} from './sections/preflight.js';
import { resolvingSection } from './sections/resolving.js';
import { rightsSection } from './sections/rights.js';
import type { DbObject, Section } from './sections/section.js';
import { settingsSection } from './sections/settings.js';
import { shippedSections } from './sections/shipped.js';
import { storageSection } from './sections/storage.js';
import { tagsSection } from './sections/tags.js';
import { wrapperSections } from './sections/wrappers.js';
import { heading, paragraphs } from './text/layout.js';
import { sqlFile } from './text/sql-file.js';
import { checkTable, tableSections, viewSupportSections } from './views/index.js';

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
