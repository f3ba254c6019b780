// Holds for every library of the catalogue, installed or not.
import fs from 'node:fs';
import { expect } from 'chai';
import semver from 'semver';
import { entries, names, SCENARIOS } from './support/catalogue.js';
import { needsOf } from './support/needs.js';
import { callsIn, readScenario } from './support/scenario-source.js';

const hooksIn = (file) => Object.keys(callsIn(readScenario(file)));

describe('the scenarios', () => {
  for (const name of names) {
    it(`cover the hooks of ${name}, and no others`, async () => {
      const own = entries.filter(({ library }) => library === name);
      for (const { hook, versions } of own) {
        const needs = await needsOf(name, semver.minVersion(versions).version);
        if (!needs.isFromSource(hook)) expect(hooksIn(needs.scenario), needs.scenario).to.include(hook);
      }
      const files = fs
        .readdirSync(SCENARIOS)
        .filter((file) => file.startsWith(`${name}.`) && file.endsWith('.tsx'));
      expect(own.map(({ hook }) => hook)).to.include.members(files.flatMap(hooksIn));
    });
  }
});
