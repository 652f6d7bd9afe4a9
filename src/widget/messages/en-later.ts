/** Optional messages that no screen shows before the late part has loaded. They load with it. */
export default {
  notCovered: 'We cannot check addresses in this area',
  notCoveredBody: 'Yours may well be right. If you need help with it, contact your phone provider.',
  suggestionDiffers: (words: string) => `Not what you typed: ${words}.`,
  doubtedStreetTitle: 'Is this address right?',
  notFullyConfirmed: 'Not fully confirmed',
  numberNeedsUnit: 'This building has apartments or suites. Without yours, help may not find your door.',
  numberAndUnitUnconfirmed: (unit: string) => `We could not find ${unit} at this address.`,
  doubtedUnitTitle: 'Is this apartment or suite right?',
  noUnitTitle: 'No apartment or suite?',
  otherUnit: 'Is yours another one?',
  carriedUnit: (unit: string) => `Is “${unit}” still right?`,
  carriedUnitIntro: 'It comes from your last address. Your new address is:',
  dropUnit: 'No, remove it',
  keepUnit: 'Yes, keep it',
  leftOver: (words: string) => `“${words}” is kept only as a note, which is not checked`,
  onlyANote: (words: string) => `Is “${words}” only a note?`,
  onlyANoteIntro: 'It is not part of the address that we found. Help would be sent here:',
  keepAsNote: 'Yes, keep it as a note',
  partOfAddress: 'No, let me edit the address',
  whatWordsMean: (words: string) => `“${words}” fits another address. Which is yours?`,
  noteUnchecked: (note: string) => `Your note, not checked: “${note}”`,
  completed: (parts: string) => `Added from the record: ${parts}`,
  otherFloor: (unit: string, listed: string, typed: string) =>
    `${unit} is on record on floor ${listed}, but you entered floor ${typed}. Check them both.`,
  ambiguous: 'We could not verify that address',
  ambiguousBody:
    'The address service cannot tell it from a similar one. Yours may well be right, so please tell your phone provider.',

  // A record that needs a review
  underReview:
    'Official records have changed here. Confirm only if this is the street and number of your building today.',
  isThisYoursNow: 'Is this your address now?',
  whichIsYoursNow: 'Which is your address now?',
  atStoredPointIntro:
    'Official records now have this address at the place where yours was. Make sure that it is not a neighbor’s.',
  addressUntilNow: 'Your address until now',
  atStoredPoint: 'Now on record at the place where your address was',
  notAtStoredPoint: 'Now on record for another place',

  // The door
  nothingSaved: 'Nothing is saved yet.',
  addDoor: 'Add apartment, floor or note',
  changeDoor: 'Change apartment, floor or note',
  doorTitle: 'Where in the building?',
  doorUnit: 'Apartment or suite',
  doorNote: 'Note for responders',
  moreDoorFields: 'Add floor, room or note',
  cancel: 'Cancel',
  doubtedDoorTitle: (door: string) => `Is “${door}” right?`,
  otherPlaceInBuilding: (unit: string, listed: string, typed: string) =>
    `${unit} is on record in ${listed}, but you entered ${typed}. Check them both.`,

  // What went wrong, and what stands
  sentWithForm: 'This address is saved only if the form went through. If it did not, send the form again.',
  confirmedUnsaved: 'You confirmed this address, but it is not saved yet:',
  confirmedEarlier: 'You confirmed this address earlier:',
  savingSlowly: 'Saving is taking longer than usual. Keep this page open.',
  saveOverdue:
    'We got no answer, so we do not know whether your address was saved. Try again, or ask your phone provider.',
  turnedAway: 'This page is not allowed to check addresses right now',
  turnedAwayBody: 'Sign in again in another tab, then try again here. If that does not help, tell your phone provider.',
  signedOut: 'You have been signed out',
  signedOutBody: 'Sign in again in another tab, then come back and try again. What you typed is still here.',

  // A record that comes late
  whichRecord: 'Which address is right?',
  whichRecordIntro: 'Your account shows another address. Choose the one where the phone is.',
  justConfirmed: 'You just confirmed',
  onAccount: 'From your account',
  useJustConfirmed: 'Use the one I confirmed',
  useOnAccount: 'Use the one from my account',

  // Use my location
  locating: 'Finding your location…',
  locatedNearby:
    'These addresses are near you. Check the number before you choose: the nearest may be your neighbor’s. If yours is not here, type it.',
  locationTooWide: 'Your location is not exact enough to tell the building, so please type your address.',
  nothingNearby: 'We found no address near you, so please type yours.',
  locationRefused: 'Your browser did not allow us to use your location, so please type your address.',
  locationUnknown: 'Your device did not give its location, so please type your address.',
  locationNotOffered: 'This page cannot use your location, so please type your address.',
  nearbyFailed: 'We could not look for addresses near you, so please try again or type yours.',
};
