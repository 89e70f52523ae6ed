import type { Quad } from '@rdfjs/types'
import { unwrapAndWarn } from '../diagnostics/option-checks.ts'
import {
  checkElements,
  checkQuads,
  checkSerialiseOptions,
  isQuadLike,
  membersOf,
} from './argument-checks.ts'
import { withoutBuiltIns } from './built-ins.ts'
import { describeQuads } from './describe-quads.ts'
import { describeElements, type Serialisable, type SerialiseOptions } from './describe.ts'
import { printDescriptions } from './print.ts'

/**
 * Elements or RDF/JS quads as Turtle, in the layout that `formatTurtle` gives. Elements are written
 * in the latest SAMM version, and quads as they are. Throws a `SammError` for a wrong argument.
 */
export function toTurtle(input: Serialisable | Iterable<Quad>, options?: SerialiseOptions): string {
  const checked = unwrapAndWarn(checkSerialiseOptions(options))
  const members = membersOf(input)
  if (members.some(isQuadLike)) return printQuads(checkQuads(members).unwrap())
  return printDescriptions(describeElements(checkElements(members).unwrap(), checked))
}

export const printQuads = (quads: readonly Quad[]): string =>
  printDescriptions(withoutBuiltIns(describeQuads(quads)))
