import { tsMorph, type Statement } from './statements.ts'

/** `ambient` is for the inside of a `declare module` block, where `declare` is an error. */
export type Form = 'ts' | 'js' | 'd.ts' | 'ambient'

// Generated text never holds this character: strings escape it, and comments drop it.
const SLOT = '\0'

/**
 * Prints a module in one of its forms. Nothing is parsed. Types and initialisers are put into slots afterwards, because
 * ts-morph's writer would scan them twice, character by character, and indent them anew.
 */
export function print(statements: readonly Statement[], form: Form): string {
  const { StructureKind, printStructure } = tsMorph()
  const fillings: string[] = []
  const slot = (text: unknown): string => {
    fillings.push(text as string)
    return SLOT
  }

  function inForm(statement: Statement): Statement | undefined {
    if (statement.kind === StructureKind.ExportAssignment) return statement
    if (statement.kind === StructureKind.VariableStatement) {
      const declarations = statement.declarations.map(({ name, type, initializer }) =>
        ({ name, type: form === 'js' ? undefined : slot(type), initializer: form === 'ts' || form === 'js' ? slot(initializer) : undefined }))
      return { ...statement, declarations, hasDeclareKeyword: form === 'd.ts', docs: form === 'js' ? undefined : statement.docs }
    }
    if (form === 'js') return undefined
    return statement.kind === StructureKind.TypeAlias ? { ...statement, type: slot(statement.type) } : statement
  }

  const spaced = statements.flatMap((statement) => inForm(statement) ?? [])
    .map((statement, index): Statement => (index ? { ...statement, leadingTrivia: (writer) => void writer.blankLineIfLastNot() } : statement))
  const [first, ...rest] = printStructure({ kind: StructureKind.SourceFile, statements: spaced }, { indentNumberOfSpaces: 2, useSingleQuote: true })
    .split(` ${SLOT}`)
  return first + rest.map((text, index) => (fillings[index]!.startsWith('\n') ? '' : ' ') + fillings[index] + text).join('')
}
