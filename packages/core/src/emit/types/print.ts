import { tsMorph, type Statement } from './statements.ts'

/** `ambient` is for the inside of a `declare module` block, where `declare` is an error. */
export type Form = 'ts' | 'js' | 'd.ts' | 'ambient'

const STYLE = { indentNumberOfSpaces: 2, useSingleQuote: true }

// Generated text never holds this character: strings escape it, and comments drop it.
const SLOT = '\0'

const frames = new Map<string, string[]>()

/**
 * Prints a statement with slots for its name, type and initialiser, and then fills them. ts-morph's writer would scan each
 * twice, character by character, and indent it anew. Statements without docs that have the same `key` share one frame.
 */
function printFramed(frame: Statement & { docs?: unknown[] }, key: string, fillings: readonly unknown[]): string {
  const isShared = !frame.docs?.length
  const pieces = (isShared && frames.get(key)) || tsMorph().printStructure(frame, STYLE).split(` ${SLOT}`)
  if (isShared) frames.set(key, pieces)
  // A long union starts on a line of its own.
  return (fillings as string[]).reduce((text, filling, index) => text + (filling[0] === '\n' ? '' : ' ') + filling + pieces[index + 1], pieces[0]!)
}

function printStatement(statement: Statement, form: Form): string | undefined {
  const { StructureKind, printStructure } = tsMorph()
  const hasTypes = form !== 'js'
  const hasValues = form === 'ts' || form === 'js'
  if (statement.kind === StructureKind.VariableStatement) {
    const { name, type, initializer } = statement.declarations[0]!
    const declarations = [{ name: SLOT, type: hasTypes ? SLOT : undefined, initializer: hasValues ? SLOT : undefined }]
    const fillings = [name, ...(hasTypes ? [type] : []), ...(hasValues ? [initializer] : [])]
    return printFramed({ ...statement, declarations, hasDeclareKeyword: form === 'd.ts' }, `const ${form} ${statement.isExported}`, fillings)
  }
  if (!hasTypes && statement.kind !== StructureKind.ExportAssignment) return undefined
  if (statement.kind !== StructureKind.TypeAlias) return printStructure(statement, STYLE)
  return printFramed({ ...statement, name: SLOT, type: SLOT }, `type ${statement.isExported} ${statement.typeParameters}`, [statement.name, statement.type])
}

/** Prints a module in one of its forms. Nothing is parsed. */
export const print = (statements: readonly Statement[], form: Form): string =>
  `${statements.flatMap((statement) => printStatement(statement, form) ?? []).join('\n\n')}\n`
