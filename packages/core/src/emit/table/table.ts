import type { Characteristic } from '../../model/characteristics.ts'
import type { Property } from '../../model/elements.ts'
import type { ArrayShape } from '../../payload/shape.ts'
import type { ScalarName } from '../../vocabulary/datatypes.ts'

/** A payload as one flat table, with a column for each path that ends at a scalar or a text. */
export interface Table {
  /** In the order of the model, with inherited Properties last. */
  readonly columns: readonly Column[]
  /** The paths that start at the Aspect, by their key. */
  readonly paths: ReadonlyMap<string, Path>
}

/** One way from the Aspect to a value. The members of a collection share its path. */
export interface Path {
  readonly keys: readonly string[]
  readonly parent?: Path
  /** The innermost Property. */
  readonly property: Property
  /** For a side of an Either, the Characteristic of that side. */
  readonly side?: Characteristic
  /** Neither this step nor one before it is optional, a side of an Either, or only in a variant. */
  readonly required: boolean
  /** The collections around the value at this step, outermost first. */
  readonly collections: readonly ArrayShape[]
  /** It leads into a recursion that the table does not follow. */
  readonly isCutOff: boolean
  /** The variants of an abstract Entity can give one path a scalar, a text and children at once. */
  readonly scalar?: Column
  readonly text?: Column
  readonly children: ReadonlyMap<string, Path>
}

export interface Column {
  readonly path: Path
  readonly type: ScalarName
  /** In code points. */
  readonly maxLength?: number
}

/** What stands between the keys of a path in a column's name. */
export const SEPARATOR = '__'

/** A path as a message shows it. */
export const describePath = ({ keys }: Pick<Path, 'keys'>): string => keys.join('.')

/** The paths that lead to this one, outermost first, and then itself. */
export const stepsOf = (path: Path): Path[] =>
  path.parent ? [...stepsOf(path.parent), path] : [path]
