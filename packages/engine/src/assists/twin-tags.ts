// The tags that a hook may be given when its file has twins. One .d.ts speaks for them all, so each must bear a tag out.
import type { Analysis } from '../core/analysis.ts';
import { tagsOf } from '../declarations/tags.ts';
import { hookDefinitionsIn, isExportedDefinition } from '../hooks/definitions.ts';
import type { Definition } from '../hooks/definitions.ts';
import { twinsOf } from '../program/twin-files.ts';
import { missingTags } from './provable-tags.ts';

function provesOrCarries(cx: Analysis, definition: Definition, claim: string): boolean {
  const { text } = definition.node.file;
  return (
    missingTags(cx, definition).includes(claim) ||
    tagsOf(definition.node).some(({ start, end }) => text.slice(start, end) === `@react-hook ${claim}`)
  );
}

/** All or none, since one tag may hold the exceptions to another. */
export function agreedTags(cx: Analysis, definition: Definition): string[] {
  const claims = missingTags(cx, definition);
  if (claims.length === 0 || !isExportedDefinition(definition)) return claims;
  const agrees = (path: string): boolean => {
    const file = cx.project.file(path);
    const namesakes = (file ? hookDefinitionsIn(cx, file) : []).filter(
      (each) => each.name === definition.name && isExportedDefinition(each),
    );
    return namesakes.some(
      (each) =>
        claims.every((claim) => provesOrCarries(cx, each, claim)) &&
        missingTags(cx, each).every((claim) => provesOrCarries(cx, definition, claim)),
    );
  };
  return twinsOf(cx, definition.node.file.path).every(agrees) ? claims : [];
}
