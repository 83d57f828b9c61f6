import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { billing, paths } from '../ledger/support.js';
import { serve } from '../support/servers.js';
import { findTool } from '../support/tools.js';
import { PROBES, until, workspace } from '../support/workspace.js';
import { dashboard, HOSTILE } from './support.js';

const executablePath = findTool('chromium', 'chromium-browser', 'google-chrome');

describe.skipIf(!executablePath)('in a browser', () => {
  let browser;
  beforeAll(async () => (browser = await chromium.launch({ executablePath, args: ['--disable-quic'] })));
  afterAll(() => browser.close());

  test.each([
    ['light', 1280],
    ['dark', 1280],
    ['light', 360],
  ])('every page passes axe in %s at %i px, and fits', async (colorScheme, width) => {
    const [{ url, files }, empty] = [await dashboard(), await workspace().daemon()];
    const { leads } = await files.json('status');
    const page = await browser.newPage({ colorScheme, viewport: { width, height: 800 } });
    const complaints = [];
    page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
    for (const address of [
      url,
      `${url}/?api=billing`,
      `${url}/concern?id=billing:1`,
      `${url}/concern?id=${encodeURIComponent(leads[0].id)}`,
      `${url}/channels`,
      `${url}/probe?id=billing/old`,
      `${url}/probe?id=maps/locked`,
      empty.url,
    ]) {
      await page.goto(address);
      expect(complaints).toEqual([]);
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate('axe.run({ preload: false })');
      expect(violations.map(({ id, nodes }) => `${address} ${id} ${nodes[0].html}`)).toEqual([]);
      expect(await page.evaluate('document.documentElement.scrollWidth'), address).toBeLessThanOrEqual(width);
    }
  });

  test('one notice on 300 endpoints is one row and one form, from which it is tracked and dismissed', async () => {
    const provider = await serve({ headers: { deprecation: 'true' } });
    const files = workspace({ [PROBES]: billing(provider.url, { probes: paths(300) }) });
    const { url } = await files.daemon();
    await until(async () => expect((await files.json('status')).concerns[0].probes).toHaveLength(300));
    const page = await browser.newPage({ viewport: { width: 360, height: 800 } });
    const click = (name) => Promise.all([page.waitForEvent('load'), page.getByRole('button', { name }).click()]);
    await page.goto(url);
    expect(await page.evaluate('document.documentElement.scrollHeight')).toBeLessThan(1500);
    await page.getByRole('link', { name: 'billing: 300 endpoints' }).click();
    await page.getByLabel('Sunset that you know').fill('2077-03-01');
    expect(await page.locator('form').count()).toBe(1);
    await click('Track');
    expect(await page.locator('h1').textContent()).toContain('300 endpoints will stop working on 1 Mar 2077');
    await click('Dismiss');
    await page.goto(url);
    expect([await page.locator('#concerns').count(), await page.getByText('Dismissed: 1').count()]).toEqual([0, 1]);
  });

  test('with a password and the keyboard alone, a user filters, opens a probe and acknowledges it', async () => {
    const { url, files } = await dashboard({ token: 'open-sesame' });
    const page = await browser.newPage({ httpCredentials: { username: 'me', password: 'open-sesame' } });
    const enter = async (locator) => Promise.all([page.waitForEvent('load'), locator.press('Enter')]);
    await page.goto(url);
    expect(await page.locator('h1').textContent()).toMatch(/^Next sunset: billing, in (59|60) days$/);
    await page.getByRole('combobox', { name: 'Owner' }).selectOption('payments');
    await enter(page.getByRole('button', { name: 'Filter' }));
    expect(await page.locator('tbody a').allTextContents()).toEqual(['billing/old', 'billing/later']);

    await enter(page.getByRole('link', { name: 'billing/old' }));
    const text = await page.locator('main').textContent();
    for (const part of [HOSTILE, 'Next step: "30 days left"', 'Sent "90 days left" to hook'])
      expect(text).toContain(part);
    expect(await page.locator('script').count()).toBe(0);
    await page.getByLabel('Note').fill('PAY-7');
    await enter(page.getByLabel('Note'));
    expect((await files.json('status')).probes.find(({ id }) => id === 'billing/old').acknowledged.note).toBe('PAY-7');
    await enter(page.getByRole('button', { name: 'Resume reminders' }));
    expect(await page.getByRole('button', { name: 'Acknowledge' }).count()).toBe(1);
  });
});
