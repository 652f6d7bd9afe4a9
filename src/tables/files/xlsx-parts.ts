// How the parts of a workbook are found in its archive, and how large they may be.
import { posix } from 'node:path';
import type { Source } from './source.js';
import { ListError } from './table.js';
import { allTags, attributeNamed, type Tag } from './xlsx-xml.js';

export type MemberAt = (path: string) => Source | undefined;

const USUAL_WORKBOOK_PART = 'xl/workbook.xml';
const MEGABYTE = 1_000_000;
/** A sheet is read as a stream. Its texts stay in memory, and a million rows of subscribers have about 100 MB of them. */
export const MOST_MEGABYTES = { sheet: 2000, texts: 200, other: 50 };
/** Real parts pack to about a tenth. A small one that packs far better does no harm. */
const PACKING = { mostTimes: 200, harmlessBytes: 20 * MEGABYTE };

export const valueOf = (tag: Tag | undefined, name: string): string => (tag && attributeNamed(name)(tag)) ?? '';

/** The part, unless it would unpack to more than that. */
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

/** Where a part's relations lead. The path of the archive itself is ''. */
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
