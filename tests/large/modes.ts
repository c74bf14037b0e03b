// The table p of each mode, for tests that hold for all of them.
import { checkConfig } from '../../generator/index.js';
import { doctor } from '../../src/admin/doctor/doctor.js';

export const MODES = {
  plain: {},
  indexed: { indexed: true },
  perRow: { perRow: true },
  writable: { writable: true },
  'indexed and writable': { indexed: true, writable: true },
  'perRow and writable': { perRow: true, writable: true },
  'all three': { indexed: true, perRow: true, writable: true },
};

export const configOf = (table, rest = {}) => ({
  languages: ['de', 'fr'],
  tables: [{ table: 'p', key: 'id', translate: ['name'], ...table }],
  ...rest,
});

export const problemsOf = async (db, config) =>
  (await doctor(db.owner.client, checkConfig(config))).drifts.map(({ problem }) => problem);
