// The words of the screens that can be drawn without the late part.

export const required = {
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
};

export const optional = {
  notSavedYet: 'Not saved yet. Finish this form to save your address.',
  offline: 'You are offline',
  offlineBody: 'Check your internet connection, then try again. What you typed is still here.',
  stillStands: 'Until you confirm another, your address is still:',
  keepCurrent: 'Keep the current address',
  useLocation: 'Use my location',
  addCounty: 'Add county',

  // Type-ahead
  requiredField: 'required',
  suggestions: 'Suggested addresses',

  // One suggestion
  no: 'No',

  // The number is not on record
  confirmedDoubted: 'Address kept, but not fully confirmed',

  // Units
  addUnit: 'Add',
  keptWithoutUnit: 'This building has several apartments or suites, and this address names none.',
  unitMissing: 'We could not confirm this address without an apartment or suite. Help may take longer to find you.',
  unitUnconfirmed: 'We could not confirm this apartment or suite at this number. Help may take longer to find you.',
};
