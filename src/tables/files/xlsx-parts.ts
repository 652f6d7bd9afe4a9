// A workbook is a zip archive of XML files, called parts. This finds the parts, and limits their size.
import { posix } from 'node:path';
import type { Source } from './source.js';
import { ListError } from './table.js';
import { allTags, attributeNamed, type Tag } from './xlsx-xml.js';

export type MemberAt = (path: string) => Source | undefined;

const USUAL_WORKBOOK_PART = 'xl/workbook.xml';
const MEGABYTE = 1_000_000;
/**
 * Limits on the unpacked size of each XML file in a workbook. A sheet is streamed, so it may be large. `texts` limits
 * the table of shared strings, which stays in memory. For a million rows of subscribers, that table is about 100 MB.
 */
export const MOST_MEGABYTES = { sheet: 2000, texts: 200, other: 50 };
/**
 * A guard against zip bombs: a file over `harmlessBytes` may unpack to at most `mostTimes` its compressed size.
 * The files in a real workbook unpack to about ten times their size.
 */
const PACKING = { mostTimes: 200, harmlessBytes: 20 * MEGABYTE };

export const valueOf = (tag: Tag | undefined, name: string): string => (tag && attributeNamed(name)(tag)) ?? '';

/** Returns the part, or throws if it would unpack to more than `megabytes` or looks like a zip bomb. */
export function withinLimit(part: Source | undefined, megabytes = MOST_MEGABYTES.other): Source | undefined {
  const { size = 0, packedSize = size } = part ?? {};
  const isInflated = size > PACKING.harmlessBytes && size > packedSize * PACKING.mostTimes;
  if (size <= megabytes * MEGABYTE && !isInflated) return part;
  const limit = isInflated ? `${PACKING.mostTimes} times its packed size` : `${megabytes} MB`;
  throw new ListError(
    `${part?.name} is too large: it unpacks to ${Math.round(size / MEGABYTE)} MB, and the limit is ${limit}. Save the sheet as CSV.`,
  );
}

export interface Relation {
  id: string;
  type: string;
  path: string;
}

/** The parts that the part at `path` links to, from its .rels file. Pass '' for the links of the archive itself. */
export async function relationsOf(path: string, memberAt: MemberAt): Promise<Relation[]> {
  const folder = posix.dirname(path);
  const list = memberAt(posix.join(folder, '_rels', `${posix.basename(path)}.rels`));
  return (await allTags(withinLimit(list), 'Relationship')).map((tag) => {
    const target = valueOf(tag, 'Target').replaceAll('\\', '/');
    const written = posix.resolve('/', folder, target).slice(1);
    const path = memberAt(written) ? written : written.replace(/(%[\da-f]{2})+/gi, (code) => decodeURIComponent(code));
    return { id: valueOf(tag, 'Id'), type: posix.basename(valueOf(tag, 'Type')), path };
  });
}

/** The path of the archive's main part, if it is an Office document. */
export async function mainPartOf(memberAt: MemberAt): Promise<string | undefined> {
  const main = (await relationsOf('', memberAt)).find(({ type }) => type === 'officeDocument');
  return [main?.path, USUAL_WORKBOOK_PART].find((path) => path && memberAt(path));
}
