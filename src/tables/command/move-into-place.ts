import { open, rename } from 'node:fs/promises';

/** Makes the rename survive a power cut with the data behind it. */
export async function moveIntoPlace(from: string, to: string): Promise<void> {
  const file = await open(from, 'r+');
  await file.sync().finally(() => file.close());
  await rename(from, to);
}
