import { open, rename } from 'node:fs/promises';

/** Renames a file after flushing it to the disk. Otherwise a power cut could leave the new name without its data. */
export async function moveIntoPlace(from: string, to: string): Promise<void> {
  const file = await open(from, 'r+');
  await file.sync().finally(() => file.close());
  await rename(from, to);
}
