import type { Aspect, Event, Operation } from '../../model/elements.ts'
import { urnOf } from '../emitter.ts'
import { typedElementsOf, type TypedElement } from './contents.ts'
import { capitalised, identifierFor, Scope } from './identifiers.ts'

/** The names under which an Aspect's module exports its payload types. */
export interface TypeNames {
  /** Also the default export. */
  readonly aspect: string
  readonly elements: ReadonlyMap<TypedElement, string>
  /** `input` is the object of all inputs. `output` is the bare value of the output Property, where there is one. */
  readonly operations: ReadonlyMap<Operation, { readonly input: string; readonly output?: string }>
  /** The object of each Event's parameters. */
  readonly events: ReadonlyMap<Event, string>
  /** Holds all of the above, and hands out the other names of the module. */
  readonly scope: Scope
}

/** Where names clash, the Aspect keeps its own, then the elements of its namespace, then other named ones. */
export function typeNamesOf(aspect: Aspect): TypeNames {
  const scope = new Scope()
  const claim = (name: string): string => scope.claim(identifierFor(name))
  const { prefix } = urnOf(aspect)
  const rank = ({ urn }: TypedElement): number =>
    urn === undefined ? 2 : urn.startsWith(prefix) ? 0 : 1
  const elements = typedElementsOf(aspect).sort((a, b) => rank(a) - rank(b))
  return {
    aspect: claim(aspect.name),
    elements: new Map(elements.map((element) => [element, claim(element.name)])),
    operations: new Map(
      aspect.operations.map((operation) => {
        const stem = capitalised(operation.name)
        return [
          operation,
          { input: claim(`${stem}Input`), output: operation.output && claim(`${stem}Output`) },
        ]
      }),
    ),
    events: new Map(
      aspect.events.map((event) => [event, claim(`${capitalised(event.name)}Parameters`)]),
    ),
    scope,
  }
}
