import { isSameFile } from './same-file.js';
import { writeWhole, type Content } from './write-files.js';

const STANDARD_OUTPUT = 1;

function print(content: Content): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.once('error', reject).write(content, (error) => {
      if (error) return;
      process.stdout.off('error', reject);
      resolve();
    });
  });
}

/** Writes a command's result to the path that the user named, or with `-` to standard output. */
export async function writeOutput(path: string, content: Content): Promise<void> {
  try {
    // With /dev/stdout, the report would end up in the content.
    if (path === '-' || isSameFile(path, STANDARD_OUTPUT)) return await print(content);
    await writeWhole(path, content);
    console.log(`wrote ${path}`);
  } catch (error) {
    // A reader such as `head` has seen enough.
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error;
  }
}
