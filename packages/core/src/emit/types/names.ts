import type { Aspect, Event, Operation } from '../../model/elements.ts'
import { urnOf } from '../emitter.ts'
import { typedElementsOf, type TypedElement } from './contents.ts'
import { capitalised, identifierFor, Scope } from './identifiers.ts'

interface OperationNames {
  /** The object of all inputs. */
  readonly input: string
  /** The bare value of the output Property, where there is one. */
  readonly output?: string
}

/** The names under which an Aspect's module exports its payload types. */
export interface TypeNames {
  /** Also the default export. */
  readonly aspect: string
  readonly elements: ReadonlyMap<TypedElement, string>
  readonly operations: ReadonlyMap<Operation, OperationNames>
  /** The object of each Event's parameters. */
  readonly events: ReadonlyMap<Event, string>
  /** Holds all of the above, and hands out the other names of the module. */
  readonly scope: Scope
}

/**
 * Where names clash, the Aspect keeps its own, then the elements of its namespace, then other
 * named ones.
 */
export function typeNamesOf(aspect: Aspect): TypeNames {
  const scope = new Scope()
  const claim = (name: string): string => scope.claim(identifierFor(name))
  const { prefix } = urnOf(aspect)

  function rank({ urn }: TypedElement): number {
    if (urn === undefined) return 2
    return urn.startsWith(prefix) ? 0 : 1
  }

  function claimFor({ name, output }: Operation): OperationNames {
    const stem = capitalised(name)
    return { input: claim(`${stem}Input`), output: output && claim(`${stem}Output`) }
  }

  const elements = typedElementsOf(aspect).sort((a, b) => rank(a) - rank(b))
  return {
    aspect: claim(aspect.name),
    elements: new Map(elements.map((element) => [element, claim(element.name)])),
    operations: new Map(aspect.operations.map((operation) => [operation, claimFor(operation)])),
    events: new Map(
      aspect.events.map((event) => [event, claim(`${capitalised(event.name)}Parameters`)]),
    ),
    scope,
  }
}

/** Every element that an Aspect reaches has its name, so a missing one is a bug of ours. */
export function nameIn<Element extends { readonly name: string }, Name>(
  names: ReadonlyMap<Element, Name>,
  element: NoInfer<Element>,
): Name {
  const name = names.get(element)
  if (name === undefined) throw new Error(`${element.name} has no name in the module.`)
  return name
}
