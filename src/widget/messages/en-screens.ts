// The words of the late screens that the hook promises from its first render. The shipped screens load them late.

export const required = {
  // Refused before a check
  enterStreet: 'Enter your street address, such as 12 Main St.',
  enterField: (label: string) => `Fill in “${label}”.`,
  tooLong: (label: string, most: number) => `Shorten “${label}” to ${most} characters or fewer.`,
  poBox: 'Help cannot be sent to a PO box. Remove it, and enter the street address where the phone is.',
  ruralBox: 'Help cannot be sent to a rural route box. Enter your house number and road name.',
  noNumber: 'Start with the house or building number, such as 12 Main St.',
  noStreet: 'Add the street name after the number.',
  twoUnits: 'The street address names a different unit. Keep only the right one.',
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
  inviteUnit: 'If the building has apartments or suites, edit the address and add yours.',
  doubtedUnit: 'If the number is right, check your apartment or suite.',
  keptUnchecked: (details: string) => `Kept as you entered it, but not checked: ${details}`,
  dispatchCentre: 'Dispatch center',
  emergencyNumber: 'Emergency number',
  noticeTitle: 'About emergency calls',
  acceptNotice: 'I have read and understand this notice',
  mustAcceptNotice: 'Check the box to show that you have read the notice.',

  // Keeping an unverified address
  unverifiedTitle: 'Keep an unverified address?',
  confirmUnverified: 'Keep unverified address',
};

export const optional = {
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
