// HTML's named character references. .NET knows only those of HTML 4.
import { characterEntities } from "character-entities";
import { characterEntitiesLegacy } from "character-entities-legacy";

/** JSON from each spelling to its text: every name with its semicolon, and the oldest also without. */
export function buildReferences() {
  const closed = Object.entries(characterEntities).map(([name, text]) => [`${name};`, text]);
  const open = characterEntitiesLegacy.map((name) => [name, characterEntities[name]]);
  return JSON.stringify(Object.fromEntries([...closed, ...open]));
}
