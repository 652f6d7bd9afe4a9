import { readFileSync } from 'node:fs';
import { manySuggestions } from '../../bench/suggestions.mjs';
import { pointOf } from '../../mocks/points.js';
import { TOWN } from '../../mocks/town.js';
import { ON_A_RENAMED_STREET } from '../../src/demo/account.js';
import { inTown } from '../../src/demo/examples.js';
import { writeRequest } from '../../src/lost/request.js';
import { check, fill, holdAnswers, proceed } from './test.js';

export const RECORD = JSON.parse(readFileSync('src/check/testing/record-v1.json', 'utf8'));
export const QUERY = writeRequest({ address: RECORD.address }, 'q1');
export const NOTICE = { id: 'limits-1', text: 'Emergency calls do not work in a power cut or an internet outage.' };
export const inForm = (html) => `<form method="post" action="/submit">${html}<button id="next">Next</button></form>`;

const HOUSE = inTown('12 Alder St');
const FLATS = inTown('500 E Main Ave');
const SHIRLEY = { street: '98 Shirley St', city: 'Pimpana', region: 'QLD', postalCode: '4209', country: 'AU' };
export const SOLE_UNIT = [
  { ...TOWN.find(({ RD, HNO }) => RD === 'Alder' && HNO === '12'), UNIT_PRETYPE: 'Apartment', UNIT_VALUE: 'B' },
];
const placeAt = (label, HNO, RD, indoors = {}) => ({
  label,
  record: {
    ...RECORD,
    address: { ...TOWN.find((each) => each.HNO === HNO && each.RD === RD && !each.UNIT_VALUE), ...indoors },
  },
});
/** Its house is number 412 now, and 410 is the neighbour's. */
export const RENUMBERED = {
  ...ON_A_RENAMED_STREET,
  address: { ...ON_A_RENAMED_STREET.address, HNO: '410', RD: 'Willow', STS: 'Court' },
  typed: inTown('410 Willow Ct'),
};
export const HOME = placeAt('Home', '12', 'Alder');
export const DESKS = Array.from({ length: 499 }, (_, index) => String(100 + index)).map((ROOM) =>
  placeAt(`Desk ${ROOM}`, '60', 'Depot', { FLR: ROOM[0], ROOM }),
);
const countries = ['US', 'CA', 'AU'];
const helpText = 'Call us on (701) 555-0100.';
const secondary = (page) => page.locator('.ea-secondary').click();
const openDoor = (page) => page.locator('.ea-to-door button').click();
const onceShown = (selector, act) => async (page) => (await page.locator(selector).first().waitFor(), act(page));
async function suggest(page) {
  await page.locator('.ea-field-street input').pressSequentially('101 ma');
  await page.locator('.ea-option').first().waitFor();
  await page.keyboard.press('ArrowDown');
}
const locateWithin = (accuracy) => async (page) => {
  await page.context().grantPermissions(['geolocation']);
  await page.context().setGeolocation({ ...pointOf(TOWN[0]), accuracy });
  await secondary(page);
};

/**
 * Every state of every screen. `typed` is checked, `then` goes on from there, and `shows` appears once it is reached.
 * Selectors stand in for words, so that the catalogue serves each language.
 */
export const STATES = {
  'form-empty': { options: { countries }, shows: '.ea-fields' },
  places: { options: { places: [HOME, DESKS[0]] }, shows: '.ea-places' },
  'places-grouped': { options: { places: [HOME, ...DESKS.slice(0, 9)] }, shows: '.ea-places .ea-caption' },
  'places-none-found': {
    options: { places: [HOME, ...DESKS.slice(0, 9)] },
    then: (page) => page.locator('.ea-input').fill('attic'),
    shows: '.ea-hint:not(:text-matches("[0-9]"))',
  },
  'confirm-place': {
    options: { places: [DESKS[0]], lookup: true },
    then: (page) => page.locator('.ea-places button').click(),
    shows: '.ea-official',
  },
  'form-errors': {
    typed: inTown('PO Box 65', { city: '', region: '', postalCode: '585' }),
    shows: '.ea-field-error',
  },
  'not-covered': {
    options: { helpText, allowUnverified: true },
    typed: inTown('8 Elm St', { city: 'Montpelier', region: 'VT', postalCode: '05602' }),
    shows: '.ea-summary',
  },
  'form-suggestions': { options: { lookup: true }, then: suggest, shows: '[aria-selected=true]' },
  'form-at-odds': {
    options: { lookup: true },
    then: (page) => page.locator('.ea-field-street input').pressSequentially('305 n 3rd'),
    shows: '.ea-option mark',
  },
  'form-picked': {
    options: { lookup: true },
    then: async (page) => (await suggest(page), page.keyboard.press('Tab')),
    shows: '.ea-field-city input[value="Marlow Bend"]',
  },
  'form-locating': {
    options: { locate: true },
    before: (site) => holdAnswers(site),
    then: locateWithin(30),
    shows: '.ea-locating',
  },
  'form-nearby': { options: { locate: true }, then: locateWithin(30), shows: '.ea-nearby' },
  'form-position-too-wide': { options: { locate: true }, then: locateWithin(2000), shows: '.ea-locate .ea-note' },
  'form-county': { then: (page) => fill(page, { region: 'ND', county: 'Cass County' }), shows: '.ea-field-county' },
  'form-checking': { before: (site) => holdAnswers(site), typed: HOUSE, shows: '.ea-spinner' },
  'form-looking': {
    mode: 'no-suggestions',
    before: (site) => holdAnswers(site, () => site.queries.length > 1),
    typed: inTown('410 Willow St'),
    shows: '.ea-status:text-matches("Still|Seguimos|encore")',
  },
  'form-required': {
    options: { required: true },
    around: inForm,
    then: (page) => page.click('#next'),
    shows: '.ea-error',
  },
  'form-reopened': { options: { record: RECORD }, then: secondary, shows: '.ea-aside' },
  'form-keep-failed': {
    options: { record: RECORD },
    save: () => Promise.reject(new Error('No')),
    then: async (page) => (await secondary(page), page.locator('.ea-chip').click()),
    shows: '.ea-error',
  },
  'confirm-suffix-added': { typed: inTown('110 Maple Ave'), shows: '.ea-actions .ea-link' },
  'confirm-unit-refused': {
    before: (site) => (site.mock = { addresses: SOLE_UNIT }),
    options: { lookup: true },
    typed: HOUSE,
    then: secondary,
    shows: '.ea-units',
  },
  'confirm-same': { typed: HOUSE, shows: '.ea-official' },
  'confirm-own-door': { typed: { ...HOUSE, unit: 'Apt 4, ring twice' }, shows: '.ea-own' },
  'confirm-own-record': {
    options: { lookup: true },
    typed: inTown('60 Depot St'),
    then: secondary,
    shows: '.ea-warning',
  },
  'confirm-other-floor': { typed: { ...FLATS, unit: 'Apt 201, floor 3' }, shows: '.ea-doubted' },
  'confirm-floor-only': { options: { lookup: true }, typed: { ...FLATS, unit: 'Floor 9' }, shows: '.ea-doubted' },
  door: { typed: HOUSE, then: openDoor, shows: '.ea-door-note' },
  'door-listed': {
    options: { lookup: true },
    typed: { ...FLATS, unit: 'Apt 201' },
    then: openDoor,
    shows: '.ea-units',
  },
  'door-too-long': {
    typed: HOUSE,
    then: async (page) => (await openDoor(page), page.locator('.ea-door-room input').fill('1'.repeat(60))),
    shows: '.ea-field-error',
  },
  'confirm-changes': {
    options: { notice: NOTICE },
    typed: inTown('70 Heron', { postalCode: '58504', unit: 'Floor 2' }),
    shows: '.ea-official',
  },
  'confirm-municipality': { typed: inTown('70 Heron Dr', { postalCode: '58504' }), shows: 'mark' },
  'confirm-number-doubted': { typed: inTown('220 N 3rd St'), shows: '.ea-doubted' },
  'confirm-number-unlisted': { options: { lookup: true }, typed: inTown('220 N 3rd St'), shows: '.ea-doubted' },
  'confirm-which-unit': { options: { lookup: true }, typed: FLATS, shows: '.ea-units' },
  'confirm-unit-lacking': {
    options: { lookup: true },
    typed: FLATS,
    then: onceShown('.ea-units', proceed),
    shows: '.ea-field-error',
  },
  'confirm-no-unit': { options: { lookup: true }, typed: FLATS, then: secondary, shows: '.ea-warning' },
  'confirm-unit-doubted': { options: { lookup: true }, typed: { ...FLATS, unit: 'Apt 9' }, shows: 'mark' },
  'confirm-carried-unit': {
    options: { record: RECORD },
    then: async (page) => (await secondary(page), check(page, { street: HOUSE.street })),
    shows: '.ea-actions .ea-link',
  },
  'picker-off-record': {
    mode: 'no-suggestions',
    options: { lookup: true },
    typed: inTown('210 S 3rd St'),
    shows: '.ea-choice .ea-hint',
  },
  'confirm-unticked': {
    options: { notice: NOTICE },
    typed: HOUSE,
    then: onceShown('.ea-official', proceed),
    shows: '.ea-error',
  },
  'confirm-saving': {
    save: () => new Promise(() => {}),
    typed: HOUSE,
    then: onceShown('.ea-official', proceed),
    shows: '.ea-spinner',
  },
  'confirm-save-failed': {
    save: () => Promise.reject(new Error('No')),
    typed: HOUSE,
    then: onceShown('.ea-official', proceed),
    shows: '.ea-error',
  },
  'confirm-unverified': {
    options: { allowUnverified: true },
    typed: inTown('9 Nowhere Ln'),
    then: secondary,
    shows: '.ea-title',
  },
  'similar-one': { mode: 'no-suggestions', typed: inTown('410 Willow St'), shows: '.ea-suggested' },
  'similar-words': { typed: inTown('12 Alder St, Mandan'), shows: '.ea-intro' },
  'similar-two-meanings': {
    options: { lookup: true },
    typed: inTown('100 Magnolia St', { unit: '12 Alder St' }),
    shows: '.ea-choice .ea-hint',
  },
  'similar-chosen': {
    options: { countries },
    typed: SHIRLEY,
    then: (page) => page.getByRole('radio').first().check(),
    shows: '.ea-chosen',
  },
  'similar-unchosen': { typed: inTown('200 3rd St'), then: onceShown('.ea-choice', proceed), shows: '.ea-error' },
  'similar-municipality': {
    mode: 'no-suggestions',
    typed: inTown('100 Maple Ave', { postalCode: '', county: 'Burleigh County' }),
    shows: 'mark:has-text("Marlow Bend")',
  },
  'similar-long': {
    before: (site) => (site.intercept = () => new Response(manySuggestions(40))),
    typed: HOUSE,
    shows: '.ea-more',
  },
  'not-found': {
    options: { helpText, allowUnverified: true },
    typed: inTown('9 Nowhere Ln'),
    shows: '.ea-field-error',
  },
  'not-found-county': { mode: 'no-suggestions', typed: { ...HOUSE, postalCode: '' }, shows: '.ea-field-error' },
  'not-found-none-of-these': { typed: inTown('200 3rd St'), then: secondary, shows: '.ea-summary' },
  unavailable: { options: { helpText }, mode: 'outage', typed: HOUSE, shows: '.ea-summary' },
  'signed-out': {
    options: { allowUnverified: true },
    before: (site) => (site.intercept = () => new Response('', { status: 401 })),
    typed: HOUSE,
    shows: '.ea-summary',
  },
  offline: {
    async then(page) {
      await page.evaluate(() => Object.defineProperty(navigator, 'onLine', { value: false, configurable: true }));
      await page.route('**/lost', (route) => route.abort());
      await check(page, HOUSE);
    },
    shows: '.ea-summary',
  },
  'confirm-reopened': {
    options: { record: RECORD },
    then: async (page) => (await secondary(page), check(page, { ...HOUSE, unit: '' })),
    shows: '.ea-current',
  },
  'which-record': {
    typed: HOUSE,
    async then(page, options) {
      await onceShown('.ea-official', proceed)(page);
      await page.locator('.ea-outcome').waitFor();
      await page.evaluate((given) => window.show(given), { ...options, record: RECORD });
    },
    shows: '.ea-record',
  },
  confirmed: { options: { record: RECORD }, shows: '.ea-outcome' },
  'confirmed-kept': {
    options: { record: RECORD },
    then: async (page) => (await secondary(page), page.locator('.ea-chip').click()),
    shows: '.ea-note.ea-info',
  },
  'confirmed-own-record': {
    options: { record: { ...RECORD, address: TOWN[0], unitDoubt: 'missing' } },
    shows: '.ea-note',
  },
  'confirmed-unsent': {
    options: { name: 'address' },
    around: inForm,
    typed: HOUSE,
    then: onceShown('.ea-official', proceed),
    shows: '.ea-note.ea-warning',
  },
  'confirmed-street-only': { options: { record: { ...RECORD, precision: 'street' } }, shows: '.ea-note' },
  'confirmed-no-unit': {
    options: { record: { ...RECORD, address: TOWN[0], precision: 'street', unitDoubt: 'missing' } },
    shows: '.ea-note',
  },
  'confirmed-unit-doubted': { options: { record: { ...RECORD, unitDoubt: 'unconfirmed' } }, shows: '.ea-note' },
  'confirmed-imported': { options: { record: { ...RECORD, isImported: true } }, shows: '.ea-note' },
  'review-needed': { options: { record: ON_A_RENAMED_STREET }, shows: '.ea-note' },
  'review-renamed': { options: { record: ON_A_RENAMED_STREET, lookup: true }, then: proceed, shows: '.ea-suggested' },
  'review-renumbered': { options: { record: RENUMBERED, lookup: true }, then: proceed, shows: '.ea-choice' },
  'review-without-list': { options: { record: RENUMBERED }, then: proceed, shows: '.ea-official' },
  'confirmed-stale': { options: { record: { ...RECORD, revalidateAfter: '2020-01-01T00:00:00Z' } }, shows: '.ea-note' },
  'confirmed-unverified': {
    options: { record: { ...RECORD, status: 'unverified' } },
    mode: 'outage',
    then: proceed,
    shows: '.ea-error',
  },
};

export async function reach(state, { page, site, openReact }, more = {}, pageOptions = {}) {
  site.mock = { mode: state.mode };
  state.before?.(site);
  const options = { ...state.options, ...more };
  await openReact(options, { around: state.around, ...pageOptions });
  if (state.save) await page.evaluate(`void (window.save = ${state.save})`);
  if (state.typed) await check(page, state.typed);
  await state.then?.(page, options);
  await page.locator(state.shows).first().waitFor();
}
