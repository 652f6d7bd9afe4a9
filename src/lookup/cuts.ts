import { glossary } from '../civic/vocabulary/glossary.js';
import { ordinalForms } from '../civic/vocabulary/ordinals.js';
import { streetType } from '../civic/vocabulary/street-types.js';
import { direction } from '../civic/vocabulary/words.js';
import { ordinalsInWords, plainWords, standardWords } from './spelling.js';

/**
 * One way to part a street's words into its name and the rest. Typed and listed streets are both cut in every
 * likely way, so that it does not matter under which elements either has its words.
 */
export interface Cut {
  /** The name without spaces. A route's is its number, after `#`. */
  name: string;
  words: string[];
  directions: string;
  /** For a route, whose it is. */
  type: string;
  /** The type is only the last word, which is in no list of types. */
  isTypeGuessed?: boolean;
  modifier: string;
  /** Nothing was cut from its end, so a person may still be typing the name. */
  isOpen: boolean;
}

type Parts = Omit<Cut, 'name'>;

const modifier = glossary('extension extended ext,bypass,spur,alternate alt,business bus');
const leadingType = glossary('avenue,boulevard,rue,chemin ch,rang,calle,camino,avenida,paseo,viaduct via');
const frenchDirection = glossary('North nord,South sud,East est,West ouest o');
const anyDirection = (word: string | undefined) => direction(word) ?? frenchDirection(word);

const routeWord = glossary('route,highway,road,interstate,cr,sr,sh,fm,i,us');
const routeOwner = glossary('us united u,interstate i,county co cr cty,town township twp,farm fm');
const ROUTE = /^(\D+?) ?(\d+(?:[a-df-mo-rt-vx-z]\b)?(?: \d \d\b)?)(?!st|nd|rd|th|\d) ?(.*)$/;
const RUN_ON_TYPE = /^(.{3,}?)(st|rd|ave?|dr|ln|ct|blvd)$/;

const withDirection = (parts: Parts, found: string, words: string[]): Parts => ({
  ...parts,
  words,
  directions: [parts.directions, found].filter(Boolean).sort().join(' '),
});

function cutDirection(parts: Parts, end: 'first' | 'last'): Parts | undefined {
  const { words } = parts;
  for (const length of [2, 1].filter((each) => each < words.length)) {
    const at = end === 'first' ? length : -length;
    const [front, back] = [words.slice(0, at), words.slice(at)];
    const found = anyDirection((end === 'first' ? front : back).join(' '));
    if (found && end === 'first') return withDirection(parts, found, back);
    if (found) return { ...withDirection(parts, found, front), isOpen: false };
  }
  return undefined;
}

function cutLast(parts: Parts, part: 'type' | 'modifier', value: string | undefined): Parts | undefined {
  if (!value || parts[part] || parts.words.length < 2) return undefined;
  return { ...parts, [part]: value.toLowerCase(), words: parts.words.slice(0, -1), isOpen: false };
}

function cutLeadingType(parts: Parts): Parts | undefined {
  const [first, ...rest] = parts.words;
  const type = leadingType(first);
  if (!type || !rest.length || (rest.length === 1 && streetType(rest[0]))) return undefined;
  const name = rest.join(' ').replace(/^(of( the)?|de( l[ao]s?)?|del|du|des) /, '');
  return { ...parts, type, words: name.split(' ') };
}

const cutArticle = (parts: Parts) =>
  parts.words[0] === 'the' && parts.words[1] ? { ...parts, words: parts.words.slice(1) } : undefined;

/** Each works on what the one before left. */
const FROM_THE_FRONT = [(parts: Parts) => cutDirection(parts, 'first'), cutArticle, cutLeadingType];
const FROM_THE_BACK = [
  (parts: Parts) => cutDirection(parts, 'last'),
  (parts: Parts) => cutLast(parts, 'modifier', modifier(parts.words.at(-1))),
  (parts: Parts) => (parts.modifier ? cutDirection(parts, 'last') : undefined),
  (parts: Parts) => cutLast(parts, 'type', streetType(parts.words.at(-1))),
];

function stages(start: Parts, steps: ((parts: Parts) => Parts | undefined)[]): Parts[] {
  const all = [start];
  for (const step of steps) {
    const next = step(all.at(-1) ?? start);
    if (next) all.push(next);
  }
  return all;
}

/** "VT-30", "Route 30 North" and "Old US Highway 2". */
function asRoute(parts: Parts): Parts[] {
  const [, before = '', number = '', after = ''] = ROUTE.exec(parts.words.join(' ')) ?? [];
  const words = before.split(' ');
  const last = words.at(-1) ?? '';
  const isStateCode = last.length === 2 && words.length === 1 && !direction(last);
  if (!(routeWord(last) || isStateCode) || (direction(words[0]) && words.length > 1)) return [];
  const named = words.filter((word) => word !== 'old' && !/^(route|highway|road)$/.test(word));
  const type = named.map((word) => routeOwner(word)).find(Boolean) ?? (named.length ? 'state' : '');
  const tail = plainWords(after);
  const route = { ...parts, type, words: [`#${number}`, ...tail], modifier: words[0] === 'old' ? 'old' : '' };
  return stages(route, FROM_THE_BACK);
}

/** In "104 Street" the bare number is an ordinal. */
function named(parts: Parts): Cut {
  const name = parts.words.join('');
  const isBareNumber = /^[1-9]\d{0,3}$/.test(name) && !parts.isOpen;
  return { ...parts, name: isBareNumber ? (ordinalForms(Number(name))[0] ?? name) : name };
}

const whole = (words: string[]): Parts => ({ words, directions: '', type: '', modifier: '', isOpen: true });

/** From the whole street down to its bare name. */
function cutsOfWords(words: string[]): Cut[] {
  const fronts = stages(whole(words), FROM_THE_FRONT);
  return [...fronts.flatMap((front) => stages(front, FROM_THE_BACK)), ...fronts.flatMap(asRoute)].map(named);
}

const distinct = <T>(items: T[], keyOf: (item: T) => string): T[] => [
  ...new Map(items.map((item) => [keyOf(item), item])).values(),
];

/** "N Main" is also "North Main", which may be all name. */
function withDirectionInFull(words: string[]): string[] {
  const [first, ...rest] = words;
  const found = direction(first);
  return found && (rest.length > 0 || first?.length === 2) ? [found.toLowerCase(), ...rest] : words;
}

/** The cuts of a listed street, for each way of spelling it. The standard spelling is first. */
export function listedCuts(street: string): Cut[][] {
  const written = plainWords(street);
  const standard = standardWords(written);
  return distinct([standard, written, ordinalsInWords(standard)], String).map(cutsOfWords);
}

/** Typed text may also end in a type that is mistyped, unfinished or run on to the name. */
export function typedCuts(street: string): Cut[] {
  const written = plainWords(street);
  const runOn = [...written.slice(0, -1), ...(RUN_ON_TYPE.exec(written.at(-1) ?? '')?.slice(1) ?? written.slice(-1))];
  const standard = standardWords(written);
  const spellings = [standard, written, standardWords(runOn), withDirectionInFull(standard)];
  const cuts = distinct(spellings, String).flatMap(cutsOfWords);
  const guessed = cuts
    .filter(({ isOpen, words }) => isOpen && !streetType(words.at(-1)) && !/\d/.test(words.at(-1) ?? ''))
    .flatMap((cut) => cutLast(cut, 'type', cut.words.at(-1)) ?? [])
    .map((parts) => named({ ...parts, isTypeGuessed: true }));
  return distinct([...guessed, ...cuts], (cut) => [cut.name, cut.directions, cut.type, cut.modifier].join());
}
