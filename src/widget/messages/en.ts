import type later from './en-later.js';

/** The keys that every whole `Messages` object has. A new message goes into `optional`, so that none stops compiling. */
const required = {
  // Fields
  country: 'Country',
  street: 'Street address',
  unit: 'Apartment, suite or floor',
  city: 'City',
  suburb: 'Suburb',
  state: 'State',
  province: 'Province',
  stateOrTerritory: 'State or territory',
  region: 'Region',
  zipCode: 'ZIP code',
  postalCode: 'Postal code',
  postcode: 'Postcode',
  county: 'County',
  optional: 'optional',
  check: 'Check address',
  checking: 'Checking your address…',
  stillLooking: 'Still looking for your address…',

  // Refused before a check
  problems: (count: number): string => (count === 1 ? 'There is a problem' : `There are ${count} problems`),
  conflict: 'This line names another place than the fields below. Keep only the number and street here.',

  // Unavailable
  unavailable: 'We could not check your address',
  unavailableBody: 'The address service is not responding. What you typed is still here.',
  rateLimited: 'There have been too many checks. Wait a minute, then try again.',
  tryAgain: 'Try again',

  // Did you mean
  filter: 'Search this list',
  showing: (shown: number, total: number) => `Showing ${shown} of ${total}`,

  // Confirm
  added: (part: string, to: string) => `${part} added: ${to}`,
  changed: (part: string, from: string, to: string) => `${part} changed from ${from} to ${to}`,
  removed: (part: string, from: string) => `${part} removed: ${from}`,
  number: 'House number',
  streetName: 'Street name',
  direction: 'Direction',
  streetType: 'Street type',
  unitPart: 'Unit',
  building: 'Building',
  floor: 'Floor',
  room: 'Room',
  municipality: 'Municipality',
  community: 'Community',
  detail: 'Detail',
  labelled: (part: string, value: string) => `${part}: ${value}`,
  confirm: 'Confirm address',
  edit: 'Edit',
  saving: 'Saving your address…',
  saveFailed: 'We could not save your address. Nothing is lost, so please try again.',

  // Keeping an unverified address
  keepAnyway: 'Keep my address as entered',
  unverifiedWarning:
    'This address has not been verified. In an emergency, help may be delayed or go to the wrong place.',

  // Confirmed
  confirmed: 'Address confirmed',
  confirmedUnverified: 'Address kept, but not verified',
  numberUnconfirmed: 'We could not find this exact address in the official record. Help may take longer to find it.',
  change: 'Change',
  stale: 'Official records may have changed since you confirmed this address. Please check it again.',
  checkAgain: 'Check again',
  required: 'Check and confirm your emergency address before you continue.',

  // Refused before a check
  enterStreet: 'Enter your street address, such as 12 Main St.',
  enterField: (label: string) => `Fill in “${label}”.`,
  tooLong: (label: string, most: number) => `Shorten “${label}” to ${most} characters or fewer.`,
  poBox: 'Help cannot be sent to a PO box. Remove it, and enter the street address where the phone is.',
  ruralBox: 'Help cannot be sent to a rural route box. Enter your house number and road name.',
  noNumber: 'Start with the house or building number, such as 12 Main St.',
  noStreet: 'Add the street name after the number.',
  twoUnits: 'You gave two different apartments, floors or rooms. Keep only the right one.',
  unknownRegion: (label: string, example: string) => `Check “${label}”. For example: ${example}.`,
  unknownPostalCode: (label: string, example: string) => `Check “${label}”. It should look like ${example}.`,

  // Not found
  notFound: 'We could not find that address',
  needMore: 'We need one more detail',
  doubtAll: 'Check the number and the street’s spelling, then the rest of the address.',
  doubtStreet: 'We could not find this street. Check the spelling, and words such as North or Avenue.',
  doubtNumber: 'We found the street, but not this number. Check the number.',
  doubtUnit: 'We could not find this apartment, suite or floor. Check it.',
  doubtCity: 'We could not find the address in this city. Check the spelling, or try your town or township.',
  doubtField: (label: string) => `“${label}” does not match this address. Check it.`,
  needUnit: 'Several units share this number. Enter your apartment, suite or floor.',
  needCounty: 'Add your county, or add or check your ZIP code.',

  // Did you mean
  didYouMean: (count: number): string => (count === 1 ? 'Did you mean this address?' : 'Did you mean one of these?'),
  chooseAddress: 'Choose the address where the phone is',
  chooseOne: 'Choose an address, or “None of these”.',
  omitted: (count: number): string => `There ${count === 1 ? 'is' : 'are'} at least ${count} more.`,
  narrowDown: (details: string) => `If yours is not here, choose “None of these” and add or check ${details}.`,
  narrowDirection: 'the street’s direction (such as North)',
  narrowType: 'the street’s last word (such as Avenue)',
  narrowUnit: 'your apartment or suite',
  narrowPostalCode: (label: string) => `your ${label.replace(/^\w(?=[a-z])/, (first) => first.toLowerCase())}`,
  showMore: 'Show more',
  continue: 'Continue',
  noneOfThese: 'None of these',

  // Confirm
  confirmTitle: 'Is this where the phone is?',
  confirmIntro: 'Read it closely. Help may be sent here.',
  youEntered: 'You entered',
  officialRecord: 'Official record',
  partlyOnRecord: 'Number not confirmed',
  differences: (count: number): string => (count === 1 ? '1 difference' : `${count} differences`),
  noDifferences: 'The official record matches what you entered.',
  directionAfter: 'Direction after the street',
  otherMunicipality: (city: string, municipality: string) =>
    `Your mail says ${city}, but emergency services know this address as part of ${municipality}.`,
  checkedAddress: 'This street and number are on record.',
  checkedStreet: 'We found the street, but not this number. Check the number.',
  checkedArea: 'We could not confirm the street or the number. Check them both.',
  inviteUnit: 'If the building has apartments or suites, add yours.',
  doubtedUnit: 'If the number is right, check your apartment or suite.',
  keptUnchecked: (details: string) => `Added by you, not checked: ${details}`,
  dispatchCentre: 'Dispatch center',
  emergencyNumber: 'Emergency number',
  noticeTitle: 'About emergency calls',
  acceptNotice: 'I have read and understand this notice',
  mustAcceptNotice: 'Check the box to show that you have read the notice.',

  // Keeping an unverified address
  unverifiedTitle: 'Keep an unverified address?',
  confirmUnverified: 'Keep unverified address',
};

const optional = {
  note: 'Note',
  notSavedYet: 'Not saved yet. Finish this form to save your address.',
  offline: 'You are offline',
  offlineBody: 'Check your internet connection, then try again. What you typed is still here.',
  stillStands: 'Until you confirm another, your address is still:',
  keepCurrent: 'Keep the current address',
  useLocation: 'Use my location',
  recordChanged: 'The official record of this address has changed',
  recordChangedBody:
    'Your street, house number or town may be different now. Please check it. This address stays in use until you confirm another.',
  recordGoneBody:
    'It is no longer in the official records. Please check it. This address stays in use until you confirm another.',
  importedTitle: 'Address on file, not yet confirmed',
  importedBody: 'Your phone provider has this address for you. Check it, and confirm that the phone is there.',
  wherePhone: 'Where is this phone?',
  savedPlaces: 'Saved places',
  anotherAddress: 'Enter another address',
  addCounty: 'Add county',
  nothingMatches: 'Nothing here matches your search.',
  notChanged: 'Your address was not changed.',

  // Type-ahead
  requiredField: 'required',
  suggestions: 'Suggested addresses',

  // One suggestion
  no: 'No',

  // The number is not on record
  confirmedDoubted: 'Address kept, but not fully confirmed',

  // Units
  addUnit: 'Add',
  confirmedWithoutUnit: 'Address confirmed, with no apartment',
  keptWithoutUnit: 'There are also apartments or suites at this address. If you are in one, add it.',
  unitMissing: 'We could not confirm this address without an apartment or suite. Help may take longer to find you.',
  unitUnconfirmed: 'We could not confirm your apartment, floor or room. Help may take longer to find you.',

  newStreet:
    'Is your home or street new? It may not be on record yet. Ask your town or county’s address office to add it, and tell your phone provider.',

  // Type-ahead
  suggestionCount: (count: number): string =>
    `${count} ${count === 1 ? 'suggestion' : 'suggestions'}. Use the arrow keys to choose.`,
  filledIn: 'Address filled in. Add any apartment or suite, then check it.',

  // One suggestion
  suggested: 'We found',
  yes: 'Yes, use this address',

  // The number is not on record
  doubtedTitle: 'Is this number right?',
  checkDirection: (direction: string) => `Check the direction too: is it ${direction}?`,
  editDoubted: 'Edit address',
  confirmDoubted: 'It’s right, use it anyway',

  // Units
  whichUnit: 'Which apartment or suite?',
  whichUnitIntro: 'This building has several. Help needs to know which door.',
  unitsOnRecord: 'On record here',
  moreUnits: (count: number) => `And ${count} more. Type yours to find it.`,
  noUnit: 'I don’t have one',
  mayHaveUnits: 'Does the building have apartments or suites? Add yours, and we will look again.',
  unitNotOnRecord: (unit: string) => `We found the building, but not ${unit}. Check it.`,
};

/** Every word that the widget shows. */
export type AllMessages = typeof required & typeof optional & typeof later;
/** A language of a portal's own. English stands in for any optional key that it lacks. */
export type Messages = typeof required & Partial<typeof optional & typeof later>;

const en = { ...required, ...optional };
export default en;
