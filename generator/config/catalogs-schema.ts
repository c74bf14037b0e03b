import { z } from 'zod';

export const catalogsSchema = z
  .array(z.strictObject({ name: z.string().min(1), folder: z.string().min(1) }))
  .describe('Catalogs as files, in layers: a later one wins.');
