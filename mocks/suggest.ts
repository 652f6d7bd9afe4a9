import { elementsOf, type CivicAddress } from '../src/civic/address.js';
import { sameValue, valueKey } from '../src/civic/compare.js';

const MOST_TYPOS = 2;

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (const [line, letter] of [...a].entries()) {
    const next = [line + 1];
    for (const [column, other] of [...b].entries()) {
      const [diagonal = 0, above = 0] = row.slice(column);
      next.push(Math.min(above + 1, (next[column] ?? 0) + 1, diagonal + Number(letter !== other)));
    }
    row = next;
  }
  return row[b.length] ?? 0;
}

/** Addresses on streets of much the same name, the closest first. Other numbers count only if none has this one. */
export function suggest(query: CivicAddress, addresses: CivicAddress[]): CivicAddress[] {
  const name = valueKey('RD', query.RD ?? '');
  const alike = addresses.filter(
    ({ country, RD = '' }) =>
      country === query.country && editDistance(name, valueKey('RD', RD)) <= (name.length > 3 ? MOST_TYPOS : 0),
  );
  const sameNumber = alike.filter(({ HNO }) => HNO === query.HNO);
  const distance = (address: CivicAddress) =>
    elementsOf(query).filter((element) => !sameValue(element, query[element], address[element])).length * 1e6 +
    (Math.abs(Number(address.HNO) - Number(query.HNO)) || 0);
  return (sameNumber.length ? sameNumber : alike).sort((a, b) => distance(a) - distance(b));
}
