// Holds the manifests against Kubernetes' schemas, and against each other.
import assert from "node:assert/strict";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { parse } from "yaml";

const read = (path) => parse(readFileSync(new URL(`../../../${path}`, import.meta.url), "utf8"));
const manifests = readdirSync(new URL("../../../deploy/kubernetes", import.meta.url)).map((name) =>
  read(`deploy/kubernetes/${name}`),
);
const ofKind = (kind) => manifests.find((manifest) => manifest.kind === kind);
const moduleOf = ({ apiVersion, kind }) => `kubernetes-models/${apiVersion}/${kind}`;
const pod = ofKind("Deployment").spec.template;

/** The schemas let a misspelt key pass, and the types do not. */
function typeErrors(manifest) {
  const folder = new URL("../node_modules/.cache/", import.meta.url);
  const file = fileURLToPath(new URL("manifest.ts", folder));
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, `const it: import("${moduleOf(manifest)}").I${manifest.kind} = ${JSON.stringify(manifest)};`);
  const program = ts.createProgram([file], {
    strict: true,
    skipLibCheck: true,
    types: [],
    module: ts.ModuleKind.Node16,
  });
  return program.getSemanticDiagnostics().map((error) => ts.flattenDiagnosticMessageText(error.messageText, "\n"));
}

for (const manifest of manifests) {
  test(`the ${manifest.kind} fits its schema`, async () => {
    const Model = (await import(moduleOf(manifest)))[manifest.kind];
    new Model(manifest).validate();
    assert.deepEqual(typeErrors(manifest), []);
    assert.throws(() => new Model({ ...manifest, metadata: { name: 1 } }).validate());
    assert.match(typeErrors({ ...manifest, spec: { ...manifest.spec, mispelt: 1 } }).join(), /mispelt/);
  });
}

test("all of them mean the Deployment's pods", () => {
  assert.deepEqual(ofKind("Deployment").spec.selector.matchLabels, pod.metadata.labels);
  assert.deepEqual(ofKind("Service").spec.selector, pod.metadata.labels);
  assert.deepEqual(ofKind("PodDisruptionBudget").spec.selector.matchLabels, pod.metadata.labels);
  assert.equal(ofKind("HorizontalPodAutoscaler").spec.scaleTargetRef.name, ofKind("Deployment").metadata.name);
  assert.equal(ofKind("Service").spec.ports[0].targetPort, pod.spec.containers[0].ports[0].name);
});

test("the grace period outlasts the pause and the drain", () => {
  const pause = Number(pod.spec.containers[0].lifecycle.preStop.exec.command[1]);
  const drain = parseInt(read("src/main/resources/application.yaml").spring["lifecycle.timeout-per-shutdown-phase"]);
  assert.ok(pod.spec.terminationGracePeriodSeconds >= pause + drain + 5);
});
