import pg from 'pg';
import { defer } from '../harness/fixtures.js';

export function createPool(url: string, options: pg.PoolConfig = {}): pg.Pool {
  const pool = new pg.Pool({ connectionString: url, ...options });
  defer(() => pool.end());
  return pool;
}
