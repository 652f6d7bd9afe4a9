// Sends one query to the LoST server, and turns its answer into a verdict.
import { FIRST_LINE, elementsOf, isCivicElement, type CivicAddress, type CivicElement } from '../../civic/address.js';
import { omit } from '../../civic/subsets.js';
import { causeWithout } from '../../civic/cause.js';
import { sameValue } from '../../civic/compare.js';
import { diffAddresses } from '../../civic/diff.js';
import { contradictions, doorOf, isSameDoor } from '../../civic/door.js';
import { completeAddress } from '../../civic/merge.js';
import { fieldsOf } from '../../entry/fields-of.js';
import type { Exception, ServiceMapping } from '../../lost/answer.js';
import { ADDRESS_ERRORS, type AddressAnswer, type LostClient } from '../../lost/client.js';
import { LostFailure } from '../../lost/failure.js';
import { DEFAULT_SERVICE, type Options } from '../../lost/options.js';
import { paddedWidthOf } from '../../lost/query-id.js';
import { distinctSuggestions } from './distinct-suggestions.js';
import type { WatchedOptions } from '../options.js';
import type { Invalid, Mapping, Similar, Unavailable, Valid } from '../outcome.js';

export interface AddressQuestion {
  address: CivicAddress;
  /** The address that a match is compared with, to list its `changes`. */
  baseline: CivicAddress;
  /** Elements that are left out of the query, so that they match anything. The result still has them. */
  withheld?: CivicElement[];
  /**
   * Elements to send blank on a guess that the address has none. A blank PRD rules out West Ferry Road, for example.
   */
  blank?: CivicElement[];
  /** Elements to send blank because the building is known to have none. */
  knownBlank?: CivicElement[];
  isGuess?: boolean;
}

/** What the server's answer to one query says. */
export interface Verdict {
  outcome: Valid | Similar | Invalid | Unavailable;
  accepted: CivicElement[];
  rejected?: CivicElement[];
  /** Whether the server sent its own record of the address. */
  isCompleted?: boolean;
  /**
   * True if a provider's validator answered, and not a LoST server. The proxy never passes a guess on to a validator.
   */
  isFromValidator?: boolean;
  /** The query failed, perhaps because the server refuses something in how it was written, such as blank elements. */
  mayBeRefusal?: boolean;
}

const NOT_COVERED: Unavailable = {
  kind: 'unavailable',
  reason: 'no-verdict',
  isNotCovered: true,
  detail: 'No upstream of the proxy covers this area.',
};

export const AS_OF_UNCONFIRMED: Exception = {
  name: 'asOfUnconfirmed',
  message: 'The server did not echo asOf, so it may have checked the address as of today.',
};

const invalid = (elements: CivicElement[]): Invalid => ({ kind: 'invalid', fields: fieldsOf(elements), elements });

/**
 * Finds the elements that the server requires but the query lacked. A server names them only in the text of its error
 * message. If it names none, a US query without a county is assumed to need the county.
 */
function requiredElements(errors: Exception[], sent: CivicAddress): CivicElement[] {
  const rejection = errors.find(({ name }) => name === 'locationInvalid');
  const named = rejection?.message?.match(/\b[A-Z][A-Z\d_]+\b/g)?.filter(isCivicElement) ?? [];
  if (named.length) return named;
  return sent.country === 'US' && !sent.A2 ? ['A2'] : [];
}

function toMapping({ displayNames, serviceNumber, uris }: ServiceMapping, wanted = 'en'): Mapping {
  const language = (tag: string) => tag.toLowerCase().split('-')[0];
  const name =
    displayNames.find(({ lang }) => lang.toLowerCase() === wanted.toLowerCase()) ??
    displayNames.find(({ lang }) => language(lang) === language(wanted)) ??
    displayNames[0];
  return { ...(name && { displayName: name.text }), ...(serviceNumber && { serviceNumber }), uris };
}

function judge(
  answer: AddressAnswer,
  { address, baseline }: AddressQuestion,
  sent: CivicAddress,
  options: Options,
): Verdict {
  if (answer.note === 'notCovered') return { outcome: { ...NOT_COVERED }, accepted: [] };
  if (answer.kind === 'errors')
    return { outcome: invalid(answer.note ? [] : requiredElements(answer.errors, sent)), accepted: [] };
  const { validation, warnings, mappings } = answer;
  const warned = (name: string) => warnings.some((warning) => warning.name === name);
  const noVerdict = () =>
    new LostFailure('no-verdict', 'The server answered without validating the address.', { mayBeRefusal: true });
  const isRejected = warnings.some(({ name }) => ADDRESS_ERRORS.includes(name));
  if (!validation && isRejected) return { outcome: invalid(requiredElements(warnings, sent)), accepted: [] };
  if (!validation || warned('locationValidationUnavailable')) throw noVerdict();

  // Servers that follow the 2011 draft call the street A6 instead of RD.
  const streetIsA6 = sent.RD && !sent.A6;
  const known = (names: string[]) =>
    names.map((name) => (streetIsA6 && name === 'A6' ? 'RD' : name)).filter(isCivicElement);
  const withStreet = (found: CivicAddress) =>
    streetIsA6 && found.A6 && !found.RD ? omit({ ...found, RD: found.A6 }, ['A6']) : found;
  const accepted = known(validation.valid).filter(
    (element) => (sent[element] || validation.complete?.[element]) && !validation.unchecked.includes(element),
  );

  if (validation.invalid.length) {
    const rejected = known(validation.invalid);
    const suggested = validation.similar.filter((similar) => elementsOf(similar).length).map(withStreet);
    const candidates = distinctSuggestions(suggested, address, rejected).map((candidate) => ({
      address: candidate,
      changes: diffAddresses(baseline, candidate),
    }));
    const similar: Similar = { kind: 'similar', candidates, omitted: validation.omitted, fields: fieldsOf(rejected) };
    return { outcome: candidates.length ? similar : invalid(rejected), accepted, rejected };
  }
  if (!accepted.length) throw noVerdict();

  const complete = validation.complete && withStreet(validation.complete);
  const official = complete ? completeAddress(complete, address) : omit(address);
  const isConfirmed = (element: CivicElement) =>
    complete?.[element] ? sameValue(element, complete[element], official[element]) : accepted.includes(element);
  const mapping = mappings.find(({ service }) => service === (options.service ?? DEFAULT_SERVICE)) ?? mappings[0];
  const unchecked = elementsOf(official).filter((element) => !isConfirmed(element));
  // 12A is not 12, and 12 South Alder is not 12 Alder. So the house number counts as confirmed only if the server also
  // confirmed every other part of the number and the street.
  const isLineChecked = unchecked.every((element) => element === 'HNC' || !FIRST_LINE.includes(element));
  const hasNumber = accepted.includes(sent.MP && !sent.HNO ? 'MP' : 'HNO') && isLineChecked;
  const lesserPrecision = accepted.includes('RD') ? 'street' : 'area';
  const isContradicted = complete && isSameDoor(official, complete) && contradictions(official, complete).length > 0;
  const outcome: Valid = {
    kind: 'valid',
    address: official,
    changes: diffAddresses(baseline, official),
    precision: hasNumber ? 'address' : lesserPrecision,
    unchecked,
    ...(isContradicted && { recordedDoor: doorOf(complete) }),
    warnings: options.asOf && !validation.echoesAsOf ? [...warnings, { ...AS_OF_UNCONFIRMED }] : warnings,
    ...(mapping && !warned('defaultMappingReturned') && { mapping: toMapping(mapping, options.lang) }),
    ...(answer.source && { source: answer.source }),
    ...(mapping?.expires && { expires: mapping.expires }),
    ...(validation.revalidateAfter && { revalidateAfter: validation.revalidateAfter }),
  };
  return { outcome, accepted, isCompleted: Boolean(complete) };
}

/** Sends one query. A failure becomes an `unavailable` outcome, but an abort is thrown. */
export async function getVerdict(client: LostClient, question: AddressQuestion): Promise<Verdict> {
  const sent = omit(question.address, question.withheld);
  try {
    const { blank = [], knownBlank = [], isGuess } = question;
    const paddedWidth = paddedWidthOf(question.address);
    const answer = await client.ask({ address: sent, blank: [...blank, ...knownBlank], isGuess, paddedWidth });
    if (answer.source && answer.note !== 'notCovered') (client.options as WatchedOptions).onSource?.(answer.source);
    return { ...judge(answer, question, sent, client.options), isFromValidator: answer.note === 'validator' };
  } catch (error) {
    if (!(error instanceof LostFailure)) throw error;
    const cause = error.cause !== undefined && { cause: causeWithout(question.address, error.cause) };
    const { reason, message: detail, status } = error;
    const outcome: Unavailable = {
      kind: 'unavailable',
      reason,
      detail,
      ...(status !== undefined && { status }),
      ...cause,
    };
    return { outcome, accepted: [], mayBeRefusal: error.mayBeRefusal };
  }
}
