// The order of the install.
import type { Model } from './config/model.js';
import { choiceSection, translatingSection } from './sections/api.js';
import { declaredColumnsSection } from './sections/declared-columns.js';
import { fingerprintSections, fingerprintStart } from './sections/fingerprint.js';
import { gnumedSections } from './sections/gnumed.js';
import { installerSection } from './sections/installer.js';
import { missingSection } from './sections/missing.js';
import { pluralSections } from './sections/plurals.js';
import { checkNames, lockAndCheckVersion, nameArray, schemaSection } from './sections/preflight.js';
import { resolvingSection } from './sections/resolving.js';
import { grantees, rights } from './sections/rights.js';
import { isRoutine, type DbObject, type Section } from './sections/section.js';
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

/** The schema i18n with its rights. It touches none of the user's tables. */
export function coreSections(model: Model): Section[] {
  const sections = [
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
    ...viewSupportSections(),
    missingSection(model),
  ];
  const usage = `grant usage on schema i18n to ${grantees(model, 'reader')};`;
  const grants = paragraphs([usage, rights(model, objectsOf(sections))]);
  return [...sections, statements('Rights in schema i18n', grants)];
}

/** Whatever an earlier config made and `kept` does not list is dropped. */
function catchUpSection(model: Model, kept: DbObject[]): Section {
  const catchUp = sqlFile('frame/catch-up', {
    relations: nameArray(kept.filter((object) => !isRoutine(object))),
    routines: nameArray(kept.filter(isRoutine)),
  });
  return statements(
    'Check the declared tables, and bring the catalog up to date',
    paragraphs([...model.tables.map(checkTable), catchUp]),
  );
}

export function installSections(model: Model): Section[] {
  const core = coreSections(model);
  const gnumed = gnumedSections(model);
  const views = [...wrapperSections(model), ...tableSections(model)];
  const declared = objectsOf([...gnumed.afterCore, ...views]);
  const sections = [
    statements('Locks and version', lockAndCheckVersion(model)),
    ...fingerprintStart(),
    ...gnumed.beforeChecks,
    statements('Roles and names', checkNames(model, [...objectsOf(core), ...declared])),
    ...core,
    ...gnumed.afterCore,
    catchUpSection(model, declared),
    ...views,
    statements('Rights on the views and wrappers', rights(model, declared)),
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
