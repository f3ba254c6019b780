// The libraries to test: those pinned in this package, or the one that scripts/libraries.js has installed.
import fs from 'node:fs';
import path from 'node:path';
import semver from 'semver';
import { entries, names, PACKAGE } from './catalogue.js';
import { needsOf } from './needs.js';
import { callsIn, readScenario } from './scenario-source.js';

const { LIBRARY_NAME, LIBRARY_INSTALL, LIBRARY_ENDS } = process.env;
const ends = LIBRARY_ENDS?.split(' ') ?? [];

/** The folder from which the libraries resolve. */
export const INSTALL = LIBRARY_INSTALL ?? PACKAGE;

const { devDependencies: installed } = JSON.parse(fs.readFileSync(path.join(INSTALL, 'package.json')));

const speakerFor = (own, hook, version) =>
  own.find((entry) => entry.hook === hook && semver.satisfies(version, entry.versions));

async function subjectOf(name) {
  const own = entries.filter(({ library }) => library === name);
  const version = installed[own[0].packageName];
  if (!version) return [];
  const needs = await needsOf(name, version);
  const source = readScenario(needs.scenario);
  const calls = callsIn(source);
  if (!own.some(({ versions }) => semver.satisfies(version, versions)))
    throw new Error(`No range of ${name} has ${version}.`);
  const speaking = own
    .filter((entry) => entry === speakerFor(own, entry.hook, version))
    .filter(({ hook }) => hook in calls || !needs.isFromSource(hook));
  const absent = speaking.find(({ hook }) => !(hook in calls));
  if (absent) throw new Error(`${needs.scenario} has no scenario for ${absent.hook}.`);
  const later = ends.filter((end) => semver.gt(end, version));
  const rendered = speaking
    .filter(({ hook }) => !needs.isFromSource(hook))
    .map((entry) => ({ ...entry, isNewest: !later.some((end) => semver.satisfies(end, entry.versions)) }));
  return { name, version, needs, source, entries: speaking, rendered };
}

export const subjects = (await Promise.all((LIBRARY_NAME ? [LIBRARY_NAME] : names).map(subjectOf))).flat();
