// How a sheet says which of its addresses is the one for emergencies.

const MARK = /\b(e ?)?9 ?1 ?1\b|emergency|dispatchable|\berl\b|registered(?= location)/i;
const NOT_AN_ADDRESS = /contact|phone|callback/i;
const IF_DIFFERENT = /\bif (different|other|not)\b.*/i;
const OF_THE_ACCOUNT = /\b(billing|bill|mailing|mail|shipping|ship)( to)?\b/i;
const SAME = /^same(?: address)?(?: as (?:the )?(?!above|prev|last|before|line|row)(\p{L}+).*)?\.?$/iu;
/** As Teams names them. */
const EITHER_NAME = /^(country|county) (or )?(region|district)$/i;

const spaced = (name: string) =>
  name
    .replace(/(\p{Ll})(\p{Lu}|\d)|(\d)(\p{L})/gu, '$1$3 $2$4')
    .replace(/[^\p{L}\d#]+/gu, ' ')
    .trim();

export const isEmergencyName = (name: string): boolean => MARK.test(spaced(name)) && !NOT_AN_ADDRESS.test(name);

/** Such a column is left empty where the other address is meant. */
export const saysIfDifferent = (name: string): boolean => IF_DIFFERENT.test(spaced(name));

/** "Emergency City" is a city. A name that says no more than "Dispatchable Location" is `bare`. */
export function withoutMark(name: string, bare: string): string {
  if (!isEmergencyName(name)) return EITHER_NAME.exec(spaced(name))?.[1] ?? name;
  const rest = spaced(name).replace(IF_DIFFERENT, '').replace(new RegExp(MARK, 'gi'), '');
  const part = rest.replace(/\b(location|response|services?|registered|calling)\b/gi, '').trim();
  return part ? `Site ${part}` : bare;
}

export const withoutAccountWord = (name: string): string => spaced(name).replace(OF_THE_ACCOUNT, '');

export const saysSame = (cell: string): boolean => SAME.test(cell.trim());

/** The "billing" of "same as billing". */
export const sameAs = (cell: string): string | undefined => SAME.exec(cell.trim())?.[1]?.toLowerCase();
