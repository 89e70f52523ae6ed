import type { Aspect, ModelElement } from '../../../model/elements.ts'
import { isComplexType } from '../../../model/guards.ts'
import { reachOf } from '../contents.ts'

/** A shorter text takes about as much room as a reference to it. */
const LONG_TEXT = 30

/** A Property is described once for each Entity that has it, and any other element once. */
function describedElementsOf(aspect: Aspect): ModelElement[] {
  const reached = [...reachOf(aspect)]
  const uses = [aspect, ...reached.filter(isComplexType)].flatMap(({ properties }) => properties)
  const others = reached.filter(({ kind }) => kind !== 'Property')
  return [...uses.map(({ property }) => property), ...others]
}

/** The long descriptions and links that several elements of an Aspect have in common. */
export function repeatedTextsOf(aspect: Aspect): Set<string> {
  const seen = new Set<string>()
  const repeated = new Set<string>()
  for (const { description, see } of describedElementsOf(aspect)) {
    for (const text of [...Object.values(description), ...see]) {
      if (text.length < LONG_TEXT) continue
      if (seen.has(text)) repeated.add(text)
      seen.add(text)
    }
  }
  return repeated
}
