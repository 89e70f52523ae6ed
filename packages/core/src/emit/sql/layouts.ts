import { append } from '../../common/maps.ts'
import { SEPARATOR, stepsOf, type Column, type Path } from '../table/table.ts'
import { splitAtCapitals, toSnakeCase } from './names.ts'
import type { SqlLayout } from './options.ts'

/** A column with its name. An `_id` column holds no value of the payload. */
export interface PlacedColumn {
  readonly name: string
  readonly path: Path
  readonly required: boolean
  readonly column?: Column
}

interface Layout {
  spell(name: string): string
  place(columns: readonly Column[]): PlacedColumn[]
}

/** The outermost collection of Entities that the path goes through. */
const collectionAround = (path: Path): Path | undefined =>
  stepsOf(path).find((step) => step !== path && step.collections.length)

function placeByPath(column: Column): PlacedColumn {
  const { path } = column
  const name = path.keys.map(toSnakeCase).join(SEPARATOR)
  // A row has nothing for a collection that is empty, or shorter than one beside it.
  return { name, path, required: path.required && !collectionAround(path), column }
}

const wholeNameOf = ({ keys }: Path): string => keys.map(splitAtCapitals).join(SEPARATOR)

/** In a collection of the Aspect itself that is no List, ESMF names a column by its last key. */
function hasShortName(path: Path): boolean {
  const collection = collectionAround(path)
  if (!collection || collection.parent) return false
  return collection.collections[0]?.base?.kind !== 'List'
}

const esmfNameOf = (path: Path): string =>
  hasShortName(path) ? splitAtCapitals(path.keys.at(-1) ?? '') : wholeNameOf(path)

/** Inside a collection, ESMF adds an `_id` column for each Property from the third level on. */
const hasIdColumn = (path: Path): boolean =>
  path.keys.length >= 3 && collectionAround(path) !== undefined && !hasShortName(path)

function placeLikeEsmf(columns: readonly Column[]): PlacedColumn[] {
  const byName = new Map<string, Column[]>()
  for (const column of columns) append(byName, esmfNameOf(column.path), column)

  const taken = new Set([...byName.keys(), ...columns.map(({ path }) => wholeNameOf(path))])
  const placed: PlacedColumn[] = []
  for (const column of columns) {
    const { path } = column
    for (const step of stepsOf(path).filter(hasIdColumn)) {
      const name = `${wholeNameOf(step)}_id`
      if (!taken.has(name)) placed.push({ name, path: step, required: step.required })
      taken.add(name)
    }
    // ESMF writes one name twice here, which no database takes.
    const isShared = byName.get(esmfNameOf(path))?.length !== 1
    const name = isShared ? wholeNameOf(path) : esmfNameOf(path)
    placed.push({ name, path, required: path.required, column })
  }
  return placed
}

export const LAYOUTS: Readonly<Record<SqlLayout, Layout>> = {
  esmf: { spell: splitAtCapitals, place: placeLikeEsmf },
  paths: { spell: toSnakeCase, place: (columns) => columns.map(placeByPath) },
}
