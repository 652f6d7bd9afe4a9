import { DRAFT_EXAMPLES, TOWN_EXAMPLES, inTown } from '../src/demo/examples.js';
import { test } from './support/processes.js';
import { SLOW } from './support/tags.js';
import { button, check, expect, heading, shown, setDoor } from './support/test.js';

const DEMO = '/some/sub/path/';

test("a draft's example, typed into the form, ends with its record", async ({ page, site }) => {
  const { typed } = DRAFT_EXAMPLES.find(({ title }) => title === 'Similar (-17)');
  await page.goto(site.url + DEMO);
  const widget = page.getByRole('main');
  await check(widget, { ...typed, county: '' });
  await expect(page.getByRole('radio', { checked: false })).toHaveCount(2);
  await expect(shown(widget, 'at least')).toHaveText([/at least 5 more.*direction/]);
  await page.getByRole('radio', { name: /Northeast, Leets, WA 98105/ }).check();
  await button(page, 'Continue').click();
  await expect(widget.getByText('Leets 911')).toBeVisible();
  await button(page, 'Confirm address').click();
  await expect(heading(page, 'Address confirmed')).toBeFocused();
  const record = JSON.parse(await page.getByTestId('record').innerText());
  expect(record).toMatchObject({ status: 'validated', address: { POD: 'NORTHEAST' } });
  await button(page, 'Change').click();
  await expect(page.getByTestId('record')).toContainText('validated');
});

const OUTCOMES = {
  'An apartment': 'Floor 2, Apartment 201',
  'Postal city is not the town':
    'Your mail says Marlow Bend, but emergency services know this address as part of Pine Hollow.',
  'A building with units': 'Which apartment or suite?',
  'Number not on record': 'Is this number right?',
  'A misspelt street': '101 Maple Avenue',
  'North or South': '200 South 3rd Street',
  'ZIP spans two counties': '58579 Burleigh County',
  'Twin streets': '40 West Ferry Road',
  'Beside a lettered house': 'This street and number are on record.',
  'A numbered road': '14 Lee Road 240 Lot 4',
  'Not found': 'We could not find that address',
  'A PO box': 'Help cannot be sent to a PO box',
  'An area that is not covered': 'We cannot check addresses in this area',
  'Checked by the carrier': '12 Alder Avenue',
  'Server is down': 'We could not check your address',
  'Server is slow': 'Checking your address',
  'Garbled answer': 'We could not check your address',
};

test('each example is one click, and its XML is folded away', SLOW, async ({ page, site }) => {
  await page.goto(site.url + DEMO);
  for (const { title } of TOWN_EXAMPLES) {
    await button(page, title).click();
    await expect(page.getByRole('main'), title).toContainText(OUTCOMES[title]);
  }
  await expect(page.getByText('<findService xmlns')).toBeHidden();
  await page.getByText('Query 1').click();
  await expect(page.getByText('<findService xmlns')).toContainText('<RD>Alder</RD>');
  expect(site.queries).toEqual([]);
  expect(
    await page.evaluate(() => [localStorage.length, sessionStorage.length, location.search, location.hash]),
  ).toEqual([0, 0, '', '']);
});

test("it says what it knows, and takes a visitor's own addresses without sending them anywhere", async ({
  page,
  site,
}) => {
  await page.goto(site.url + DEMO);
  await expect(page.getByRole('main')).toContainText(
    /knows no real address, only the \d{3} addresses of an invented town/,
  );
  const load = (text) =>
    page
      .getByLabel('Use your own addresses')
      .setInputFiles({ name: 'mine.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
  await load('Name;Phone\nAda;1');
  await expect(page.getByText('mine.csv was not loaded. It needs a header')).toBeVisible();
  await load('\ufeffNumber;Street;City;State;Zip\r\n7;N WINTER ST;BARRE;VT;5641\r\n;X;BARRE;VT;5641');
  await expect(page.getByRole('main')).toContainText('Try 7 North Winter Street');
  await page.getByLabel('Street address').pressSequentially('7 wint');
  await page.getByRole('option', { name: '7 North Winter Street Barre, VT 05641' }).click();
  await button(page, 'Confirm address').click();
  await expect(heading(page, 'Address confirmed')).toBeVisible();
  expect([site.queries, site.lookUps]).toEqual([[], []]);
});

const line = (page, name) => page.getByRole('navigation').getByRole('button', { name });
const places = (page) => page.getByRole('group', { name: 'Saved places' }).getByRole('button');

async function confirm(page, name = 'Confirm address') {
  await button(page, name).click();
  await expect(page.locator('.ea-outcome')).toBeVisible();
  return JSON.parse(await page.getByTestId('record').innerText());
}

test('a softphone moves from Home to Office and back without a key', async ({ page, site }) => {
  await page.goto(site.url + DEMO);
  await line(page, 'Softphone').click();
  await expect(line(page, 'Softphone')).toContainText('12 Alder Street');
  for (const [label, HNO, RD] of [
    ['Office', '60', 'Depot'],
    ['Home', '12', 'Alder'],
  ]) {
    const before = JSON.parse(await page.getByTestId('record').innerText());
    await button(page, 'Change').click();
    await expect(places(page)).toHaveText([/^Home 12 Alder Street/, /^Office 60 Depot Street/]);
    await places(page).filter({ hasText: label }).click();
    const record = await confirm(page);
    expect(record).toMatchObject({ status: 'validated', precision: 'address', address: { HNO, RD } });
    expect(record.confirmedAt).not.toBe(before.confirmedAt);
    await expect(line(page, 'Softphone')).toContainText(`${HNO} ${RD} Street`);
  }
  await button(page, 'A misspelt street').click();
  await expect(button(page, 'Yes, use this address')).toBeVisible();
  await expect(line(page, 'Softphone')).toContainText('12 Alder Street');
});

test('two desks get their rooms, and the second keeps nothing of the first', SLOW, async ({ page, site }) => {
  const main = page.getByRole('main');
  async function giveRoom(Floor, Room) {
    await setDoor(main, { Floor, Room });
    await expect(main.locator('.ea-official')).toContainText(`Room ${Room}`);
    return confirm(page, 'It’s right, use it anyway');
  }
  await page.goto(site.url + DEMO);
  await line(page, 'Desk 1').click();
  await places(page).click();
  const first = await giveRoom('3', '312');
  expect(first).toMatchObject({ precision: 'address', unitDoubt: 'missing' });
  expect(first.address).toMatchObject({ HNO: '60', RD: 'Depot', FLR: '3', ROOM: '312' });

  await line(page, 'Desk 2').click();
  await expect(places(page)).toHaveText([/^Office/, /Floor 3, Room 312/]);
  await places(page).last().click();
  const second = await giveRoom('', '14');
  expect(second.address).toEqual({ ...first.address, FLR: undefined, ROOM: '14' });
  await expect(line(page, 'Desk 1')).toContainText('Room 312');
  await expect(line(page, 'Desk 2')).toContainText('Room 14');
});

test('npm start serves the demo, with mocks or with LOST_UPSTREAM', SLOW, async ({ page, site, npmStart }) => {
  for (const [env, queries] of [
    [{ LOST_UPSTREAM: '' }, 0],
    [{ LOST_UPSTREAM: `${site.url}/lost` }, 1],
  ]) {
    await page.goto((await npmStart(env)).url);
    await check(page.getByRole('main'), inTown('12 Alder St'));
    await expect(shown(page, '12 Alder Street')).toBeVisible();
    expect(site.queries).toHaveLength(queries);
    if (env.LOST_UPSTREAM) continue;
    // Only here does the demo run under StrictMode's second mount.
    await button(page, 'A misspelt street').click();
    await expect(button(page, 'Yes, use this address')).toBeVisible();
  }
});
