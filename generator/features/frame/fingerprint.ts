// The record of what an install left, with which `doctor` compares the database.
import { createHash } from 'node:crypto';
import { PACKAGE_VERSION } from '../../config/package-version.js';
import { paragraphs } from '../../text/layout.js';
import { literal, textArray } from '../../text/quote.js';
import { sqlFile } from '../../text/sql-file.js';
import { isRoutine, objectName, routines, type Section } from '../feature.js';
import { storageSection } from '../../steps/index.js';

const RECORD_TITLE = 'The record for pg-gettext doctor';

/** Changes with each object that the install makes, but not with how it runs (lockTimeout). */
export function installDigest(sections: readonly Section[]): string {
  const making = sections.filter(({ title, objects }) => objects.length && title !== RECORD_TITLE);
  const sql = paragraphs(making.map((section) => section.sql));
  return createHash('sha256').update(sql).digest('hex').slice(0, 16);
}

/** Runs once the locks are held, before anything changes. */
export function fingerprintStart(): Section[] {
  const sql = paragraphs([
    sqlFile('extension/check-version', { package: literal(PACKAGE_VERSION) }),
    sqlFile('frame/note-state'),
  ]);
  return [{ title: 'What is there already', sql, objects: [] }];
}

/** Runs after all other sections, which it is given. */
export function fingerprintSections(sections: readonly Section[]): Section[] {
  const stepRoutines = storageSection().objects.filter(isRoutine);
  const sql = paragraphs([
    sqlFile('frame/describe-objects', {
      // As regprocedure prints them.
      stepRoutines: textArray(stepRoutines.map((step) => objectName(step).replaceAll(', ', ','))),
    }),
    sqlFile('frame/record', {
      package: literal(PACKAGE_VERSION),
      digest: literal(installDigest(sections)),
    }),
  ]);
  const objects = routines('owner', ['describe_objects(text[])', 'install_record()']);
  return [{ title: RECORD_TITLE, sql, objects }];
}
