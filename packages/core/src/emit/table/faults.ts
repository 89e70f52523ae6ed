import { diagnostic, type Diagnostic, type Location } from '../../diagnostics/diagnostic.ts'
import type { Aspect, Property } from '../../model/elements.ts'
import { describePath, type Path } from './table.ts'

export const placeOf = ({ place, urn }: Aspect | Property): Partial<Location> => ({
  ...place,
  ...(urn && { element: urn }),
})

export const tooLarge = (aspect: Aspect, limit: number, what: string): Diagnostic =>
  diagnostic('table-too-large', { name: aspect.name, limit, what }, placeOf(aspect))

/** A column under the name that its format gives it. One that the user adds has no path. */
export interface NamedColumn {
  readonly name: string
  readonly path?: Path
}

const describeOrigin = ({ path }: NamedColumn): string =>
  path ? describePath(path) : 'a custom column'

/** An error for each column that has the name of an earlier one. */
export function findClashes(columns: readonly NamedColumn[]): Diagnostic[] {
  const firstByName = new Map<string, NamedColumn>()
  return columns.flatMap((column) => {
    const { name } = column
    const first = firstByName.get(name)
    if (!first) {
      firstByName.set(name, column)
      return []
    }
    const data = { name, first: describeOrigin(first), second: describeOrigin(column) }
    const path = column.path ?? first.path
    return diagnostic('column-clash', data, path && placeOf(path.property))
  })
}
