// Runs the manual's recipe against the service at SERVICE_URL.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import createClient from "openapi-fetch";

const AsyncFunction = (async () => {}).constructor;

test("the recipe keeps every digit", async () => {
  const manual = readFileSync(new URL("../../../docs/api.md", import.meta.url), "utf8");
  const recipe = /```js\n(.*?)```/s.exec(manual)[1].replace("http://localhost:8080", process.env.SERVICE_URL);

  const value = await new AsyncFunction("createClient", `${recipe} return value;`)(createClient);

  assert.equal(value, 265252859812191058636308480000000n);
});
