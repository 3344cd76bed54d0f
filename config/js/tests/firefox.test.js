// The explorer's main paths in the Firefox at FIREFOX, against the service at SERVICE_URL. FirefoxIT runs this.
import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, afterEach, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import puppeteer from "puppeteer-core";

/** Only a failing test waits this long. */
const PATIENCE_MILLIS = 90_000;

const downloads = mkdtempSync(join(tmpdir(), "explorer-"));
const browser = await puppeteer.launch({
  browser: "firefox",
  executablePath: process.env.FIREFOX,
  timeout: PATIENCE_MILLIS,
  extraPrefsFirefox: {
    "browser.download.dir": downloads,
    "browser.download.folderList": 2,
    "browser.download.alwaysOpenPanel": false,
    "layout.css.prefers-color-scheme.content-override": 0,
    "network.captive-portal-service.enabled": false,
    "network.connectivity-service.enabled": false,
    "network.dns.disabled": true,
  },
});
const page = await browser.newPage();
const errors = [];
page.setDefaultTimeout(PATIENCE_MILLIS);
page.on("pageerror", (error) => errors.push(error.message));

afterEach(() => assert.deepEqual(errors.splice(0), []));
after(async () => {
  await browser.close();
  rmSync(downloads, { recursive: true });
});

const open = (query) => page.goto(`${process.env.SERVICE_URL}/${query}`);

async function eventually(check) {
  for (const end = Date.now() + PATIENCE_MILLIS; Date.now() < end; await sleep(50)) {
    try {
      return await check();
    } catch {
      // The last try, below, reports it.
    }
  }
  return check();
}

async function awaitText(selector, pattern) {
  const visibleText = (element) => (element.checkVisibility() ? element.textContent : "");
  await eventually(async () => assert.match(await page.$eval(selector, visibleText), pattern));
}

async function submit(selector, text) {
  await page.waitForSelector(selector, { visible: true });
  await page.$eval(selector, (field) => {
    field.focus();
    field.select();
  });
  await page.keyboard.type(text);
  await page.keyboard.press("Enter");
}

test("a fraction is typeset, and Back returns to it", async () => {
  await open("");
  await page.waitForSelector("#prompt", { visible: true });
  await submit("#q", "C(4,2)*C(48,3)/C(52,5)");
  await awaitText("#headline", /=\s2,162\/54,145$/);
  await awaitText("#chance", /1 in 25\.04/);
  const [above, below] = await page.$eval("#headline mfrac", (fraction) =>
    [...fraction.children].map((part) => part.getBoundingClientRect().toJSON()),
  );
  assert.ok(above.height > 0 && above.bottom <= below.top);

  await submit("#q", "2^10 mod 1000");
  await awaitText("#headline", /=\s24$/);
  await page.evaluate(() => history.back());
  await awaitText("#headline", /54,145$/);
});

test("a real number gets more digits", async () => {
  await open("?formula=0.5!");
  await awaitText("#headline", /≈\s0\.88622692545275801365$/);
  await page.click("#more-digits");
  await awaitText("#headline", /≈\s0\.\d{100}$/);
});

test("an error is marked, and its suggestion is answered", async () => {
  await open("?formula=52 chose 5");
  await awaitText("#problem mark", /^chose$/);
  await page.click("#problem a");
  await awaitText("#headline", /2,598,960$/);
});

test("a table has a plot and a file", async () => {
  await open("?formula=C(4,k)");
  await submit("#to", "2");
  await awaitText("#rows", /^011426$/);
  await page.focus("#table-plot");
  await page.keyboard.press("End");
  await awaitText("#table-reading", /^k = 2: ≈ 6$/);
  await page.click("#download-csv");
  await eventually(() =>
    assert.match(readFileSync(join(downloads, "table.csv"), "utf8"), /^k,value\s+0,1\s+1,4\s+2,6\s+$/),
  );
});

test("a released link finds its digits, on a narrow dark screen", async () => {
  await page.setViewport({ width: 360, height: 640 });
  await open("?q=10^6!&find=140790");
  await awaitText("#find-outcome", /first occurs at digit 696,231/);
  await awaitText("#plot-reading", /78,498 primes/);
  await awaitText("#digit-page mark", /1/);
  const seen = await page.$eval("#digit-page mark", (mark) => ({
    isInView: mark.getBoundingClientRect().top >= 0 && mark.getBoundingClientRect().bottom <= innerHeight,
    fits: document.documentElement.scrollWidth <= innerWidth,
    background: getComputedStyle(document.body).backgroundColor,
  }));
  assert.deepEqual(seen, { isInView: true, fits: true, background: "rgb(17, 17, 25)" });

  await submit("#position", "5e6");
  await awaitText("#digit-range", /4,999,501 to 5,000,000/);
  await submit("#prime", "7");
  await awaitText("#prime-outcome", /7 has exponent 166,664/);
});
