// A truthful person's visit ends with their own record stored. src/widget/flow/own-record.test.ts has the rest.
import { inTown } from '../src/demo/examples.js';
import { button, check, expect, proceed, test, told } from './support/test.js';

const MAIL = { country: 'US', A1: 'ND', A2: 'Burleigh County', PCN: 'Marlow Bend', PC: '58501' };
const at = (HNO, RD, STS, more = {}) => ({ ...MAIL, A3: 'Marlow Bend', HNO, RD, STS, ...more });
const withUnit = (building, UNIT_PRETYPE, UNIT_VALUE) => ({ ...building, UNIT_PRETYPE, UNIT_VALUE });
const flatsIn = (building) => ['101', '201'].map((number) => withUnit(building, 'Apartment', number));

const MAPLE = at('100', 'Maple', 'Avenue');
const MAIN = at('500', 'Main', 'Avenue', { PRD: 'East' });

const street = (page) => page.getByLabel('Street address');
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

async function expectStored(page, address) {
  await button(page, 'Confirm address').click();
  await expect(page.locator('.ea-outcome')).toBeVisible();
  const record = (await told(page)).findLast(({ confirmed }) => confirmed).confirmed;
  expect(record.address).toEqual(address);
  expect(record).toMatchObject({ status: 'validated', precision: 'address' });
  return record;
}

test('a building’s own record is stored for a person with no unit', async ({ page, site, openReact }) => {
  site.mock = { addresses: [MAIN, ...flatsIn(MAIN)] };
  await openReact({ lookup: true });
  await check(page, inTown('500 E Main Ave'));
  await button(page, 'I don’t have one').click();
  await expect(page.locator('.ea-official')).toContainText('Official record');
  expect((await expectStored(page, MAIN)).unitDoubt).toBe('missing');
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
