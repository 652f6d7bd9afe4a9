// The standards spell "Avenue" and "Northwest" out, but some servers hold AVE and NW, and reject the full words. This
// file learns which spelling a server wants, and sends queries in it.
import { abbreviationsOf, standardOf } from '../../civic/abbreviations.js';
import type { CivicAddress, CivicElement } from '../../civic/address.js';
import { pick } from '../../civic/subsets.js';
import type { LostClient } from '../../lost/client.js';
import { extraQueriesOf, type WatchedOptions } from '../options.js';
import { getVerdict, type Verdict } from '../verdict/verdict.js';
import type { SearchQuery } from './query.js';

/** The kinds of word that have short forms. A server may shorten one kind and spell another out. */
const ELEMENTS_OF = {
  direction: ['PRD', 'POD'],
  type: ['STS'],
  leadingType: ['STP'],
  modifier: ['POM'],
} satisfies Record<string, CivicElement[]>;

type Kind = keyof typeof ELEMENTS_OF;
const KINDS = Object.keys(ELEMENTS_OF) as Kind[];

/**
 * What is known of a server's spelling for each kind of word: true if it wants the short form (AVE), false if it wants
 * the full word (Avenue), and absent if no answer has shown which.
 */
type Spelling = Partial<Record<Kind, boolean>>;

function spellingAt({ country, A1, A2 }: CivicAddress, { spellings }: WatchedOptions): Spelling {
  const key = [country, A1, A2].join().toLowerCase();
  const spelling = spellings?.get(key) ?? {};
  spellings?.set(key, spelling);
  return spelling;
}

/** A patch that shortens the address's words of these kinds, such as `{ STS: 'AVE' }`. */
function shortForms(address: CivicAddress, kinds: Kind[]): CivicAddress {
  const standard = standardOf(address);
  const { direction, streetType } = abbreviationsOf(standard === 'none' ? 'usps' : standard);
  const forms = kinds.flatMap((kind) =>
    Object.entries(pick(address, ELEMENTS_OF[kind]) as Record<string, string>).flatMap(([element, word]) => {
      const short = (kind === 'direction' ? direction : streetType)(word).toUpperCase();
      return short === word.toUpperCase() ? [] : [[element, short]];
    }),
  );
  return Object.fromEntries(forms) as CivicAddress;
}

/** The kinds of word that the address could shorten in these `elements`. For STS "Avenue", that is `['type']`. */
const kindsAmong = (address: CivicAddress, elements: CivicElement[] = []): Kind[] =>
  KINDS.filter((kind) => elements.some((element) => shortForms(address, [kind])[element]));

/** The server's spelling is still unknown, and the address has a word that can be shortened. */
export const mayWantShortForms = (address: CivicAddress, options: WatchedOptions): boolean =>
  !Object.keys(spellingAt(address, options)).length && Object.keys(shortForms(address, KINDS)).length > 0;

/**
 * Sends the query with short forms (AVE) or full words (Avenue), whichever the server is known to want. If the server
 * rejects such a word, the query may be repeated with the other spelling.
 */
export async function askInServersSpelling(client: LostClient, query: SearchQuery): Promise<Verdict> {
  const { address } = query;
  const known = spellingAt(address, client.options);
  const shortUnlessKnown = () => KINDS.filter((kind) => known[kind] ?? true);

  async function send(short: Kind[]): Promise<Verdict> {
    const spelt = short.length ? { ...address, ...shortForms(address, short) } : address;
    const verdict = await getVerdict(client, { ...query, address: spelt });
    if (verdict.isFromValidator) return verdict;
    for (const kind of kindsAmong(address, verdict.accepted)) known[kind] ??= short.includes(kind);
    // A server that suggests "Court" has shown that it does not want CT.
    for (const suggested of verdict.outcome.kind === 'similar' ? verdict.outcome.candidates : [])
      for (const kind of kindsAmong(suggested.address, verdict.rejected)) known[kind] ??= false;
    return verdict;
  }

  let short = query.guess?.abbreviates || KINDS.some((kind) => known[kind]) ? shortUnlessKnown() : [];
  let verdict = await send(short);
  for (;;) {
    const [kind] = verdict.isFromValidator ? [] : kindsAmong(address, verdict.rejected);
    if (!kind || client.requests > extraQueriesOf(client.options)) return verdict;
    const wasShort = short.includes(kind);
    // The server usually rejects a guess because the guess is wrong, and not because of its spelling. So a guess is
    // sent again only if the server is known to want the other spelling, or if it is a building from the list.
    const isWorthAsking = known[kind] === undefined ? !query.guess || query.listed : known[kind] !== wasShort;
    if (!isWorthAsking) return verdict;
    short = wasShort ? short.filter((each) => each !== kind) : shortUnlessKnown();
    (client.options as WatchedOptions).onLooking?.();
    const retried = await send(short);
    if (retried.outcome.kind === 'unavailable') return retried;
    if (kindsAmong(address, retried.rejected).includes(kind)) return verdict;
    known[kind] = !wasShort;
    verdict = retried;
  }
}
