/** Optional messages that no screen shows before the checking code has loaded. They load with it. */
export default {
  notCovered: 'We cannot check addresses in this area',
  notCoveredBody: 'Yours may well be right. If you need help with it, contact your phone provider.',
  suggestionDiffers: (words: string) => `Not what you typed: ${words}.`,
  doubtedStreetTitle: 'Is this address right?',
  notFullyConfirmed: 'Not fully confirmed',
  numberNeedsUnit:
    'We could not confirm this number. Our list shows apartments or suites here, and this address names none. Check the number, and add yours if you have one.',
  numberAndUnitUnconfirmed: (unit: string) => `We could not confirm ${unit} at this number. Check them both.`,
  doubtedUnitTitle: 'Is this apartment or suite right?',
  noUnitTitle: 'No apartment or suite?',
  otherUnit: 'Is yours another one?',
  carriedUnit: (unit: string) => `Is “${unit}” still right?`,
  carriedUnitIntro: 'It comes from your last address. Your new address is:',
  dropUnit: 'No, remove it',
  keepUnit: 'Yes, keep it',
};
