// A truthful person's visit ends with their own record stored.
import { answerFromList } from '../mocks/list.js';
import { inTown } from '../src/demo/examples.js';
import { RECORD } from './support/states.js';
import { button, check, expect, fill, heading, proceed, test, told, setDoor } from './support/test.js';

const MAIL = { country: 'US', A1: 'ND', A2: 'Burleigh County', PCN: 'Marlow Bend', PC: '58501' };
const at = (HNO, RD, STS, more = {}) => ({ ...MAIL, A3: 'Marlow Bend', HNO, RD, STS, ...more });
const withUnit = (building, UNIT_PRETYPE, UNIT_VALUE) => ({ ...building, UNIT_PRETYPE, UNIT_VALUE });
const flatsIn = (building) => ['101', '201'].map((number) => withUnit(building, 'Apartment', number));

const ALDER = at('12', 'Alder', 'Street');
const FERRY = at('40', 'Ferry', 'Road');
const MAPLE = at('100', 'Maple', 'Avenue');
const MAIN = at('500', 'Main', 'Avenue', { PRD: 'East' });
const LEE = { ...MAIL, A3: 'Marlow Bend', HNO: '12', STP: 'Lee Road', RD: '240' };
const LOTS = ['4', '5'].map((number) => withUnit(LEE, 'Lot', number));
const UNIT_IN_STREET = {
  ...RECORD,
  address: withUnit(MAIN, 'Apartment', '201'),
  typed: inTown('500 E Main Ave Apt 201', { unit: '' }),
};

const street = (page) => page.getByLabel('Street address');
const unit = (page) => page.getByLabel('Apartment, suite or floor');
const option = (page, name) => page.getByRole('listbox').getByRole('option', { name });

/** Tab fills the form and checks nothing. */
async function pick(page, typed, name) {
  await street(page).clear();
  await street(page).pressSequentially(typed);
  await option(page, name).waitFor();
  const row = await option(page, name).evaluate((each) =>
    [...each.parentElement.querySelectorAll('[role=option]')].indexOf(each),
  );
  for (let step = 0; step <= row; step++) await page.keyboard.press('ArrowDown');
  await expect(option(page, name)).toHaveAttribute('aria-selected', 'true');
  await page.keyboard.press('Tab');
}

/** Presses the button that stores the address, and gives the record. */
async function store(page, name = 'Confirm address') {
  await expect(button(page, name)).toBeVisible();
  await button(page, name).click();
  await expect(page.locator('.ea-outcome')).toBeVisible();
  return (await told(page)).findLast(({ confirmed }) => confirmed).confirmed;
}

async function expectStored(page, address) {
  const record = await store(page);
  expect(record.address).toEqual(address);
  expect(record).toMatchObject({ status: 'validated', precision: 'address' });
  return record;
}

test('40 Ferry Road, chosen beside 40 West Ferry Road, is stored', async ({ page, site, openReact }) => {
  site.mock = { addresses: [FERRY, { ...FERRY, PRD: 'West' }] };
  await openReact();
  await check(page, inTown('40 Ferry Rd'));
  await page.getByRole('radio', { name: '40 Ferry Road' }).check();
  await button(page, 'Continue').click();
  await expectStored(page, FERRY);
});

test('12 is on record beside 12A', async ({ page, site, openReact }) => {
  site.mock = { mode: 'no-suggestions', addresses: [ALDER, { ...ALDER, HNS: 'A' }] };
  await openReact();
  await check(page, inTown('12 Alder St'));
  await expectStored(page, ALDER);
});

test('a building’s own record is stored for a person with no unit', async ({ page, site, openReact }) => {
  site.mock = { addresses: [MAIN, ...flatsIn(MAIN)] };
  await openReact({ lookup: true });
  await check(page, inTown('500 E Main Ave'));
  await button(page, 'I don’t have one').click();
  await expect(page.locator('.ea-official')).toContainText('Official record');
  expect((await expectStored(page, MAIN)).unitDoubt).toBe('missing');
});

for (const [line, address] of [
  ['12 Lee Road 240', LEE],
  ['47 Lake East 1', { ...MAIL, A3: 'Marlow Bend', HNO: '47', RD: 'Lake East 1' }],
]) {
  test(`a pick of ${line} gains no unit`, async ({ page, site, openReact }) => {
    site.mock = { addresses: [address] };
    await openReact({ lookup: true });
    await pick(page, line, line);
    await proceed(page);
    await expectStored(page, address);
  });
}

test('a pick of 12 Lee Road 240 takes a real lot', async ({ page, site, openReact }) => {
  site.mock = { addresses: LOTS };
  await openReact({ lookup: true });
  await pick(page, '12 Lee', '12 Lee Road 240');
  await check(page, { unit: 'Lot 4' });
  await expectStored(page, LOTS[0]);
});

test('pressing a listed unit leaves the typed street whole', async ({ page, site, openReact }) => {
  site.mock = { addresses: LOTS };
  await openReact({ lookup: true });
  await check(page, inTown('12 Lee Road 240'));
  await button(page, 'Lot 4').click();
  expect((await expectStored(page, LOTS[0])).typed.street).toBe('12 Lee Road 240');
});

test('a corrected floor replaces the first', async ({ page, site, openReact }) => {
  const floors = ['2', '3'].map((FLR) => ({ ...withUnit(MAIN, 'Apartment', `${FLR}01`), FLR }));
  site.mock = { addresses: floors };
  await openReact({ lookup: true });
  await check(page, inTown('500 E Main Ave', { unit: 'Floor 1' }));
  await expect(page.locator('.ea-official')).toContainText('Floor 1');
  await setDoor(page, { 'Apartment or suite': 'Apt 201', Floor: '2' });
  const { typed } = await expectStored(page, floors[0]);
  expect(typed.unit).not.toContain('Floor 1');
});

test('an accepted spelling outlasts an outage, and refills the form', async ({ page, site, openReact }) => {
  site.mock = { addresses: [MAPLE] };
  await openReact({ allowUnverified: true });
  await check(page, inTown('100 Mapel Ave'));
  await expect(heading(page, 'Did you mean this address?')).toBeVisible();
  site.mock = { mode: 'outage' };
  await button(page, 'Yes, use this address').click();
  await button(page, 'Keep my address as entered').click();
  expect(await store(page, 'Keep unverified address')).toMatchObject({
    status: 'unverified',
    address: { HNO: '100', RD: 'Maple' },
  });
  await button(page, 'Change').click();
  await expect(street(page)).toHaveValue('100 Maple Avenue');
});

test('a chosen county does not follow a move to another state', async ({ page, site, openReact }) => {
  const elm = {
    country: 'US',
    A1: 'VT',
    A2: 'Washington County',
    PCN: 'Montpelier',
    PC: '05602',
    HNO: '8',
    RD: 'Elm',
    STS: 'Street',
  };
  site.mock = { addresses: [ALDER, elm] };
  await openReact();
  await check(page, inTown('12 Alder St', { county: 'Burleigh County' }));
  await expectStored(page, ALDER);
  await button(page, 'Change').click();
  site.queries.length = 0;
  await check(page, { street: '8 Elm St', city: 'Montpelier', region: 'VT', postalCode: '05602' });
  await expect.poll(() => site.queries.length).toBeGreaterThan(0);
  expect(site.queries.filter(({ body }) => body.includes('Burleigh'))).toEqual([]);
  expect(JSON.stringify(await expectStored(page, elm))).not.toContain('Burleigh');
});

test('a unit in the old street field follows a move only when asked', async ({ page, site, openReact }) => {
  site.mock = { addresses: [ALDER, ...flatsIn(MAIN)] };
  await openReact({ record: UNIT_IN_STREET });
  await button(page, 'Change').click();
  await check(page, { street: '12 Alder St Apt 201' });
  await expect(heading(page, 'Is “Apartment 201” still right?')).toBeVisible();
  await button(page, 'No, remove it').click();
  await expectStored(page, ALDER);
});

test('a unit in the street field survives a pick from "Use my location"', async ({ page, site, openReact }) => {
  const point = { latitude: 46.9, longitude: -100.6 };
  site.mock = { addresses: flatsIn(MAIN) };
  await page.context().grantPermissions(['geolocation']);
  await page.context().setGeolocation({ ...point, accuracy: 30 });
  const list = flatsIn(MAIN).map((flat) => ({ ...flat, point }));
  site.intercept = (body) => (body.startsWith('{') ? new Response(answerFromList(body, list)) : undefined);
  await openReact({ lookup: true, locate: true, record: UNIT_IN_STREET });
  await button(page, 'Change').click();
  await button(page, 'Use my location').click();
  await page.locator('.ea-nearby button').click();
  await expectStored(page, UNIT_IN_STREET.address);
});

test('a paste over a half-typed street keeps the typed unit', async ({ page, context, site, openReact }) => {
  site.mock = { addresses: flatsIn(MAIN) };
  await context.grantPermissions(['clipboard-write', 'clipboard-read']);
  await openReact();
  await fill(page, { street: '500 E', unit: 'Apt 201' });
  await page.evaluate(() => navigator.clipboard.writeText('500 E Main Ave, Marlow Bend, ND 58501'));
  await street(page).selectText();
  await street(page).press('ControlOrMeta+v');
  await expect(page.getByLabel('City')).toHaveValue('Marlow Bend');
  await expect(unit(page)).toHaveValue('Apt 201');
  await proceed(page);
  await expectStored(page, withUnit(MAIN, 'Apartment', '201'));
});

test('after a wrong pick, typing the street again offers its twin', async ({ page, site, openReact }) => {
  const twin = { ...MAPLE, A3: 'Pine Hollow', PC: '58504' };
  site.mock = { addresses: [MAPLE, twin] };
  await openReact({ lookup: true });
  await pick(page, '100 map', '58501');
  await expect(page.getByLabel('ZIP code')).toHaveValue('58501');
  await pick(page, '100 mapl', '58504');
  await proceed(page);
  await expectStored(page, twin);
});

test('a pick whose county the list gives fetches no place table', async ({ page, site, openElement }) => {
  site.mock = { mode: 'no-suggestions', addresses: [MAPLE] };
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  await openElement({ lookup: true });
  await pick(page, '100 map', '100 Maple Avenue');
  await proceed(page);
  await expectStored(page, MAPLE);
  expect(fetched.filter((url) => url.includes('/dist/element/places/'))).toEqual([]);
});
