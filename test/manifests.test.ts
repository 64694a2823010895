import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');
const dependenciesOf = (folder) => JSON.parse(read(`${folder}/package.json`)).dependencies ?? {};

test("the root depends on just what the packages need from outside, for git installs' bundle", () => {
  const needed = readdirSync(new URL('../packages', import.meta.url))
    .flatMap((name) => Object.entries(dependenciesOf(`packages/${name}`)))
    .filter(([name]) => !name.startsWith('@recourse/'));
  const listed = Object.entries(dependenciesOf('.'));
  expect(new Set(listed.map(String))).toEqual(new Set(needed.map(String)));
});

test('the lockfile holds no URL, so it works with any registry', () => {
  expect(read('pnpm-lock.yaml').match(/\S*:\/\/\S*/g)).toBeNull();
});

test('no locked package asks for a later Node than the one we promise', () => {
  const [major, minor] = JSON.parse(read('package.json')).engines.node.match(/\d+/g).map(Number);
  const allows = (range) => {
    const [, sign, first, second = 0] = /(>=?)? ?[\^~v]?(\d+)(?:\.(\d+))?/.exec(range) ?? [];
    return !first || (Number(first) === major ? Number(second) <= minor : sign && first < major);
  };
  const needs = [
    ...read('pnpm-lock.yaml').matchAll(/^ {2}(\S+):\n.*\n {4}engines: \{.*node: ([^,}]+)/gm),
  ];
  expect(needs.length).toBeGreaterThan(100);
  const unmet = needs.filter(([, , ranges]) => !ranges.split('||').some(allows));
  expect(unmet.map(([, name, ranges]) => `${name} ${ranges}`)).toEqual([]);
});
