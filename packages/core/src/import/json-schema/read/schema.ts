import type { Findings } from './findings.ts'
import { draftOf } from './identifiers.ts'
import { isIdle, isRule, isWellFormed, REFERENCES } from './keywords.ts'
import type { JsonNode } from './node.ts'
import type { References } from './references.ts'

/** What the schemas of one import share. */
export interface Reading {
  readonly references: References
  readonly findings: Findings
}

const LINKS = [...REFERENCES, 'allOf']

/** The keywords by which a part restricts values itself, and not through other schemas. */
export const ownRulesOf = (part: JsonNode): JsonNode[] =>
  part.children.filter((each) => isRule(each) && !isIdle(each) && !LINKS.includes(each.key))

/** All that holds for one value: a schema with what it joins through `$ref` and `allOf`. */
export class Schema {
  /** Outer ones come before those that they join. */
  readonly parts: readonly JsonNode[]
  /** The place for diagnostics. */
  readonly at: JsonNode
  readonly #reading: Reading

  constructor(parts: readonly JsonNode[], at: JsonNode, reading: Reading) {
    this.parts = parts
    this.at = at
    this.#reading = reading
  }

  /** Equal for schemas that get their rules from the same places. */
  get identity(): string {
    const ruling = this.parts.filter((part) => part.isFalse || ownRulesOf(part).length)
    return ruling.map(({ id }) => id).join(' ')
  }

  /** Another schema of the same import, in which all of `nodes` hold. */
  read(nodes: readonly JsonNode[], at = nodes[0] ?? this.at): Schema {
    return readSchema(nodes, at, this.#reading)
  }

  /** The same place, with other parts. */
  withParts(parts: Iterable<JsonNode>): Schema {
    return new Schema([...new Set(parts)], this.at, this.#reading)
  }

  /** A keyword, from each part that has it. */
  find(name: string): JsonNode[] {
    return this.parts.flatMap((part) => part.child(name) ?? []).filter(isWellFormed)
  }

  /** Like `find`, for a keyword that is to have its effect. It is then not reported as lost. */
  take(name: string): JsonNode[] {
    const keywords = this.find(name)
    this.#reading.findings.markUsed(...keywords)
    return keywords
  }
}

/** What several schemas have in common. */
export function intersect([first, ...others]: readonly [Schema, ...Schema[]]): Schema {
  const isShared = (part: JsonNode): boolean => others.every(({ parts }) => parts.includes(part))
  return first.withParts(first.parts.filter(isShared))
}

function followReference(reference: JsonNode, part: JsonNode, reading: Reading): JsonNode[] {
  const { references, findings } = reading
  if (reference.key !== '$ref') {
    findings.addGuess(`"${reference.key}" is read as a plain "$ref"`, reference)
  } else if (
    (draftOf(part) ?? Infinity) <= 7 &&
    ownRulesOf(part).some(({ key }) => key !== 'type')
  ) {
    findings.addGuess(
      'The keywords beside "$ref" are applied, though this draft ignores them',
      part,
    )
  }
  const target = references.follow(reference)
  return target ? [target] : []
}

export function readSchema(nodes: readonly JsonNode[], at: JsonNode, reading: Reading): Schema {
  const { findings } = reading
  const parts = new Set<JsonNode>()
  function add(part: JsonNode): void {
    if (parts.has(part)) return
    if (part.type !== 'object' && part.type !== 'boolean') {
      return findings.addLoss('This is no schema, and is left out', part)
    }
    parts.add(part)
    findings.markRead(part)
    for (const link of LINKS.flatMap((name) => part.child(name) ?? []).filter(isWellFormed)) {
      findings.markUsed(link)
      const joined = link.key === 'allOf' ? link.children : followReference(link, part, reading)
      joined.forEach(add)
    }
  }
  nodes.forEach(add)
  return new Schema([...parts], at, reading)
}
