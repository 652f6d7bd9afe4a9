import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { EmergencyAddress } from '../dist/index.js';
import { DESKS, HOME, NOTICE } from './support/states.js';
import { BUILDS_WITH_PROPERTIES, button, expect, heading, test as base, told, setDoor } from './support/test.js';

const place = (page, name) => page.getByRole('button', { name });
const lastRecord = async (page) => (await told(page)).findLast(({ confirmed }) => confirmed)?.confirmed;

for (const [kind, test] of BUILDS_WITH_PROPERTIES) {
  test.describe(kind, () => {
    test('a place is one press and Confirm, with the notice anew, and Change shows them again', async ({
      page,
      open,
    }) => {
      await open({ places: [HOME, { label: '<b>Broken</b>', record: {} }, DESKS[0]], notice: NOTICE });
      await place(page, /^Home 12 Alder Street, Marlow Bend, ND 58501/).press('Enter');
      await expect(heading(page, 'Is this where the phone is?')).toBeFocused();
      await expect(page.locator('mark, ins')).toHaveCount(0);
      await page.getByRole('checkbox').check();
      await button(page, 'Confirm address').click();
      await button(page, 'Change').click();
      await expect(heading(page, 'Where is this phone?')).toBeFocused();
      expect((await told(page))[0]).toMatchObject({
        error: 'bad-record',
        message: expect.stringContaining('places[1]'),
      });
      expect(await lastRecord(page)).toMatchObject({ address: HOME.record.address, notice: NOTICE });

      await button(page, 'Enter another address').click();
      await expect(page.getByLabel('Street address')).toBeFocused();
      await button(page, 'Saved places').click();
      await expect(page.locator('.ea-places button')).toHaveCount(2);
    });

    test('among 500 desks, one is found by typing, and the next takes only its room', async ({ page, open }) => {
      await open({ places: [HOME, ...DESKS], lookup: true });
      await page.getByLabel('Search this list').fill('desk 312');
      await place(page, /^Desk 312 60 Depot Street, Floor 3, Room 312/).click();
      await setDoor(page, { Floor: '', Room: '9' });
      await expect(page.locator('.ea-official')).toContainText('60 Depot Street Room 9');
      await button(page, 'It’s right, use it anyway').click();
      await expect.poll(() => lastRecord(page)).toMatchObject({ precision: 'address', unitDoubt: 'missing' });
      expect((await lastRecord(page)).address).toEqual({ ...DESKS[0].record.address, FLR: undefined, ROOM: '9' });
    });
  });
}

base('the search knows short forms and brackets, and says when nothing matches', async ({ page, openReact }) => {
  const suite = {
    label: 'Sales (north)',
    record: { ...HOME.record, address: { ...HOME.record.address, UNIT_PRETYPE: 'Suite', UNIT_VALUE: '2' } },
  };
  await openReact({ places: [suite, ...DESKS.slice(0, 9)] });
  for (const [search, found] of Object.entries({
    'rm 101': [/Desk 101/],
    'ste 2': [/Sales/],
    north: [/Sales/],
    attic: [],
  })) {
    await page.getByLabel('Search this list').fill(search);
    await expect(page.locator('.ea-places button')).toHaveText(found);
  }
  await expect(page.getByText('Nothing here matches your search.')).toBeVisible();
});

base('the places are rendered on a server, with their labels as text', () => {
  const html = renderToString(
    createElement(EmergencyAddress, { endpoint: '/lost', places: [{ ...HOME, label: '<i>' }] }),
  );
  expect(html).toMatch(/&lt;i&gt;.*12 Alder Street/);
});
