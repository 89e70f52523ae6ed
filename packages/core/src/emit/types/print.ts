import type {
  InterfaceDeclarationStructure,
  OptionalKind,
  PropertySignatureStructure,
  Structures,
} from 'ts-morph'
import { tsMorph, type Statement } from './statements.ts'

/** `ambient` is for the inside of a `declare module` block, where `declare` is an error. */
export type Form = 'ts' | 'js' | 'd.ts' | 'ambient'

const STYLE = { indentNumberOfSpaces: 2, useSingleQuote: true }

// Generated text never holds this character: strings escape it, and comments drop it.
const SLOT = '\0'

const frames = new Map<string, string[]>()

/**
 * ts-morph prints each layout once, known by its `key`, with slots for the names, types and texts. Given the texts themselves,
 * its writer would scan them character by character, which took a sixth of a large build.
 */
function framed(key: string, structure: () => Structures, fillings: readonly unknown[]): string {
  let pieces = frames.get(key)
  if (!pieces) frames.set(key, (pieces = tsMorph().printStructure(structure(), STYLE).split(SLOT)))
  // A long union starts on a line of its own.
  return (fillings as string[]).reduce(
    (text, filling, index) =>
      (filling[0] === '\n' ? text.trimEnd() : text) + filling + pieces[index + 1],
    pieces[0]!,
  )
}

function printDocs(docs: readonly unknown[] = []): string {
  return (docs as string[])
    .map((text) => {
      const lines = text.split('\n')
      const description = lines.map((line) => line && SLOT).join('\n')
      return `${framed(description, () => ({ kind: tsMorph().StructureKind.JSDoc, description }), lines.filter(Boolean))}\n`
    })
    .join('')
}

function printMember({
  name,
  type,
  docs,
  hasQuestionToken,
  isReadonly,
}: OptionalKind<PropertySignatureStructure>): string {
  const structure = (): Structures => ({
    kind: tsMorph().StructureKind.PropertySignature,
    name: SLOT,
    type: SLOT,
    hasQuestionToken,
    isReadonly,
  })
  return (
    printDocs(docs) + framed(`member ${hasQuestionToken} ${isReadonly}`, structure, [name, type])
  )
}

function printInterface({
  kind,
  name,
  isExported,
  extends: parents,
  properties = [],
}: InterfaceDeclarationStructure): string {
  const names = [name, ...(parents as string[])]
  const structure = (): Structures => ({
    kind,
    isExported,
    name: SLOT,
    extends: names.slice(1).map(() => SLOT),
  })
  const empty = framed(`interface ${isExported} ${names.length}`, structure, names)
  return `${empty.slice(0, -1)}${properties.map((member) => `  ${printMember(member).replaceAll('\n', '\n  ')}\n`).join('')}}`
}

function printStatement(statement: Statement, form: Form): string | undefined {
  const { StructureKind, printStructure } = tsMorph()
  const hasTypes = form !== 'js'
  const hasValues = form === 'ts' || form === 'js'
  if (statement.kind === StructureKind.VariableStatement) {
    const { name, type, initializer } = statement.declarations[0]!
    const declarations = [
      { name: SLOT, type: hasTypes ? SLOT : undefined, initializer: hasValues ? SLOT : undefined },
    ]
    const fillings = [name, ...(hasTypes ? [type] : []), ...(hasValues ? [initializer] : [])]
    return framed(
      `const ${form} ${statement.isExported}`,
      () => ({ ...statement, declarations, hasDeclareKeyword: form === 'd.ts' }),
      fillings,
    )
  }
  if (!hasTypes && statement.kind !== StructureKind.ExportAssignment) return undefined
  if (statement.kind === StructureKind.Interface)
    return printDocs(statement.docs) + printInterface(statement)
  if (statement.kind !== StructureKind.TypeAlias) return printStructure(statement, STYLE)
  const { name, type, docs, isExported, typeParameters } = statement
  return (
    printDocs(docs) +
    framed(
      `type ${isExported} ${typeParameters}`,
      () => ({ ...statement, name: SLOT, type: SLOT, docs: [] }),
      [name, type],
    )
  )
}

/** Prints a module in one of its forms. Nothing is parsed. */
export const print = (statements: readonly Statement[], form: Form): string =>
  `${statements.flatMap((statement) => printStatement(statement, form) ?? []).join('\n\n')}\n`
