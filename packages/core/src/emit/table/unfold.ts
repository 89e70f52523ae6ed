import { diagnostic, type Diagnostic } from '../../diagnostics/diagnostic.ts'
import { failure, success, type Result } from '../../diagnostics/result.ts'
import type { Aspect } from '../../model/elements.ts'
import { payloadOf } from '../../payload/payload.ts'
import type { EntityObject, ScalarShape, TextShape } from '../../payload/shape.ts'
import type { ScalarName } from '../../vocabulary/datatypes.ts'
import {
  collectionsOf,
  commonTypeOf,
  contentsOf,
  mergeSteps,
  stepsIntoEither,
  stepsIntoObjects,
  type Step,
} from './contents.ts'
import { placeOf, tooLarge } from './faults.ts'
import type { TableOptions } from './options.ts'
import { describePath, type Column, type Path, type Table } from './table.ts'

/** Entities that use each other can give exponentially many paths. */
const MOST_PATHS = 20_000

type GrowingPath = { -readonly [Key in keyof Path]: Path[Key] }

/** Turns the graph of a payload's shapes into a tree of paths. */
class Unfolder {
  readonly columns: Column[] = []
  readonly cutOff: Path[] = []
  readonly #objects: readonly EntityObject[]
  readonly #recursionDepth: number
  #pathCount = 0

  constructor(objects: readonly EntityObject[], recursionDepth: number) {
    this.#objects = objects
    this.#recursionDepth = recursionDepth
  }

  get isTooLarge(): boolean {
    return this.#pathCount > MOST_PATHS
  }

  /** `around` has the Entities that `parent` goes through. */
  unfold(steps: readonly Step[], around: readonly EntityObject[], parent?: Path): Table['paths'] {
    const paths = new Map<string, Path>()
    for (const step of mergeSteps(steps)) {
      this.#pathCount++
      if (this.isTooLarge) break
      paths.set(step.key, this.#follow(step, around, parent))
    }
    return paths
  }

  #follow(step: Step, around: readonly EntityObject[], parent?: Path): Path {
    const { key, property, side, required, shapes } = step
    const { scalars, texts, eithers, entities } = contentsOf(shapes, this.#objects)
    const kinds = [scalars, texts, eithers, entities].filter(({ length }) => length)
    const followed = entities.filter(({ declared }) => this.#mayEnter(declared, around))
    const path: GrowingPath = {
      keys: [...(parent?.keys ?? []), key],
      parent,
      property,
      side,
      required: required && (parent?.required ?? true) && kinds.length === 1,
      collections: shapes.map(collectionsOf).reduce((a, b) => (b.length > a.length ? b : a)),
      isCutOff: followed.length < entities.length,
      children: new Map(),
    }
    if (path.isCutOff) this.cutOff.push(path)
    if (scalars.length) path.scalar = this.#addColumn(path, commonTypeOf(scalars), scalars)
    if (texts.length) path.text = this.#addColumn(path, 'langString', texts)

    const steps = [
      ...stepsIntoObjects(followed.flatMap(({ objects }) => objects)),
      ...eithers.flatMap((either) => stepsIntoEither(either, property)),
    ]
    const entered = new Set(followed.map(({ declared }) => declared))
    path.children = this.unfold(steps, [...around, ...entered], path)
    return path
  }

  #mayEnter(entity: EntityObject, around: readonly EntityObject[]): boolean {
    return around.filter((each) => each === entity).length <= this.#recursionDepth
  }

  #addColumn(path: Path, type: ScalarName, shapes: readonly (ScalarShape | TextShape)[]): Column {
    const maxLength = Math.max(...shapes.map(({ facets }) => facets.maxLength ?? Infinity))
    const column = { path, type, ...(maxLength < Infinity && { maxLength }) }
    this.columns.push(column)
    return column
  }
}

function warnOfRecursion(cutOff: readonly Path[]): Diagnostic[] {
  const [first] = cutOff
  if (!first) return []
  const data = { first: describePath(first), count: cutOff.length }
  return [diagnostic('table-recursion', data, placeOf(first.property))]
}

/** The one flat table of an Aspect, which Parquet and SQL share. */
export function tableOf(aspect: Aspect, { recursionDepth = 0 }: TableOptions): Result<Table> {
  const { root, entities } = payloadOf(aspect)
  const unfolder = new Unfolder(entities, recursionDepth)
  const paths = unfolder.unfold(stepsIntoObjects([root]), [])
  if (unfolder.isTooLarge) return failure([tooLarge(aspect, MOST_PATHS, 'paths')])

  const { columns, cutOff } = unfolder
  const warnings = warnOfRecursion(cutOff)
  if (!columns.length)
    warnings.push(diagnostic('empty-table', { name: aspect.name }, placeOf(aspect)))
  return success({ columns, paths }, warnings)
}
