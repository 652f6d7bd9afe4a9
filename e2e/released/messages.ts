import type { Messages } from 'emergency-address-widget';

/** Every key of the first release, and no later one. */
// prettier-ignore
const TEXTS = [
  'country', 'street', 'unit', 'city', 'suburb', 'state', 'province',
  'stateOrTerritory', 'region', 'zipCode', 'postalCode', 'postcode', 'county', 'optional',
  'check', 'checking', 'stillLooking', 'enterStreet', 'poBox', 'ruralBox', 'noNumber',
  'noStreet', 'conflict', 'twoUnits', 'notFound', 'needMore', 'doubtAll', 'doubtStreet',
  'doubtNumber', 'doubtUnit', 'doubtCity', 'needUnit', 'needCounty', 'unavailable', 'unavailableBody',
  'rateLimited', 'tryAgain', 'chooseAddress', 'chooseOne', 'narrowDirection', 'narrowType', 'narrowUnit',
  'filter', 'showMore', 'continue', 'noneOfThese', 'confirmTitle', 'confirmIntro', 'youEntered',
  'officialRecord', 'partlyOnRecord', 'noDifferences', 'number', 'streetName', 'direction', 'directionAfter',
  'streetType', 'unitPart', 'building', 'floor', 'room', 'municipality', 'community',
  'detail', 'checkedAddress', 'checkedStreet', 'checkedArea', 'inviteUnit', 'doubtedUnit', 'dispatchCentre',
  'emergencyNumber', 'noticeTitle', 'acceptNotice', 'mustAcceptNotice', 'confirm', 'edit', 'saving',
  'saveFailed', 'keepAnyway', 'unverifiedTitle', 'unverifiedWarning', 'confirmUnverified', 'confirmed', 'confirmedUnverified',
  'numberUnconfirmed', 'change', 'stale', 'checkAgain', 'required',
] as const;

export const messages: Messages = {
  ...(Object.fromEntries(TEXTS.map((key) => [key, key])) as Record<(typeof TEXTS)[number], string>),
  problems: (count) => [count].join(),
  enterField: (label) => [label].join(),
  tooLong: (label, most) => [label, most].join(),
  unknownRegion: (label, example) => [label, example].join(),
  unknownPostalCode: (label, example) => [label, example].join(),
  doubtField: (label) => [label].join(),
  didYouMean: (count) => [count].join(),
  omitted: (count) => [count].join(),
  narrowDown: (details) => [details].join(),
  narrowPostalCode: (label) => [label].join(),
  showing: (shown, total) => [shown, total].join(),
  differences: (count) => [count].join(),
  added: (part, to) => [part, to].join(),
  changed: (part, from, to) => [part, from, to].join(),
  removed: (part, from) => [part, from].join(),
  labelled: (part, value) => [part, value].join(),
  otherMunicipality: (city, municipality) => [city, municipality].join(),
  keptUnchecked: (details) => [details].join(),
};
