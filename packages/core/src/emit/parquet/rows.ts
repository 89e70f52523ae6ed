import { append, getOrCreate } from '../../common/maps.ts'
import { diagnostic, type Diagnostic } from '../../diagnostics/diagnostic.ts'
import { failure, success, type Result } from '../../diagnostics/result.ts'
import { isJsonObject, type ExactJson, type ExactJsonObject } from '../../payload/exact-json.ts'
import type { AnyNumber } from '../../payload/exact-number.ts'
import { describePath, type Column, type Path, type Table } from '../table/table.ts'
import type { Entry } from './payloads.ts'

export type Scalar = string | boolean | AnyNumber

/** A value that stands in the rows from `start` up to, but not in, `end`. */
export interface Run {
  readonly value: Scalar
  readonly start: number
  end: number
}

export interface Rows {
  readonly table: Table
  readonly count: number
  /** The values of each column, by their language. Those of a scalar have the language `''`. */
  readonly runs: ReadonlyMap<Column, ReadonlyMap<string, readonly Run[]>>
}

type Container = Pick<Path, 'keys' | 'children' | 'text' | 'isCutOff'>

/**
 * Each member of a collection starts a row, and the values around the collection repeat in all of
 * these. Several collections stand side by side, since all their combinations would be too many.
 */
class RowFiller {
  readonly runs = new Map<Column, Map<string, Run[]>>()
  readonly unknownKeys = new Set<string>()
  readonly cutOffKeys = new Set<string>()
  /** The runs whose payload or member is still being filled in, so that their end is not known. */
  readonly #open: Run[] = []

  /** Fills in a payload or a member of a collection, and gives the first row after it. */
  fillMember(start: number, fill: () => number): number {
    const openBefore = this.#open.length
    const end = fill()
    for (const run of this.#open.splice(openBefore)) run.end = end
    return end
  }

  fillObject(object: ExactJsonObject, path: Container, start: number): number {
    let end = start + 1
    for (const [key, value] of Object.entries(object)) {
      if (value === null || value === undefined) continue
      const child = path.children.get(key)
      if (child) end = Math.max(end, this.#fillValue(value, child, start))
      else if (path.text && typeof value === 'string') this.#addRun(path.text, key, value, start)
      else this.#noteLoss(path, key)
    }
    return end
  }

  #fillValue(value: ExactJson, path: Path, start: number): number {
    if (isJsonObject(value)) return this.fillObject(value, path, start)
    if (Array.isArray(value)) return this.#fillCollection(value, path, start)
    if (path.scalar) this.#addRun(path.scalar, '', value as Scalar, start)
    else this.unknownKeys.add(describePath(path))
    return start + 1
  }

  #fillCollection(members: readonly ExactJson[], path: Path, start: number): number {
    let row = start
    for (const member of members)
      row = this.fillMember(row, () => this.#fillValue(member, path, row))
    return Math.max(row, start + 1)
  }

  #addRun(column: Column, language: string, value: Scalar, start: number): void {
    const run = { value, start, end: start + 1 }
    const byLanguage = getOrCreate(this.runs, column, () => new Map())
    append(byLanguage, language, run)
    this.#open.push(run)
  }

  #noteLoss({ keys, isCutOff }: Container, key: string): void {
    const lost = isCutOff ? this.cutOffKeys : this.unknownKeys
    lost.add(describePath({ keys: [...keys, key] }))
  }
}

function warnOfUnknownKeys(keys: ReadonlySet<string>, entry: Entry | undefined): Diagnostic[] {
  const [first] = keys
  if (first === undefined) return []
  return [diagnostic('data-without-column', { first, count: keys.size }, entry?.location)]
}

/** Lays out payloads that fit the Aspect, one below the other. */
export function toRows(table: Table, entries: readonly Entry[]): Result<Rows> {
  const root = { keys: [], children: table.paths, isCutOff: false }
  const filler = new RowFiller()
  let count = 0
  let firstWithUnknownKey: Entry | undefined
  for (const entry of entries) {
    const payload = entry.payload as ExactJsonObject
    count = filler.fillMember(count, () => filler.fillObject(payload, root, count))
    if (filler.unknownKeys.size) firstWithUnknownKey ??= entry
    // For the sample, the table's own warning of the recursion is enough.
    const [at] = filler.cutOffKeys
    if (at && !entry.isSample) return failure([diagnostic('data-too-deep', { at }, entry.location)])
  }
  const warnings = warnOfUnknownKeys(filler.unknownKeys, firstWithUnknownKey)
  return success({ table, count, runs: filler.runs }, warnings)
}
