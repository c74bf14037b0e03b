// A string of the list is named by its key's id, or by its `row_ref`.

export const isKeyId = (ref: string): boolean => /^-?\d{1,18}$/.test(ref);

function listAfter(prefix: string, ref: string): string[] {
  try {
    const parts: unknown = ref.startsWith(prefix) && JSON.parse(ref.slice(prefix.length));
    return Array.isArray(parts) && parts.every((part) => typeof part === 'string') ? parts : [];
  } catch {
    return [];
  }
}

/** `row:["shop","product","name","17"]` gives its four strings, and any other text none. */
export const rowParts = (ref: string): string[] => listAfter('row:', ref);
