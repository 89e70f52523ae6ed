import { loadTsMorph } from '@samm/host/ts-morph.cjs'
import { RecentResults } from '../../common/recent-results.ts'
import { findOrigins, type Declarations, type Origin } from './origins.ts'
import type { Statement } from './statements.ts'

const { printStructure, StructureKind } = loadTsMorph()

/** `ambient` is for the inside of a `declare module` block, where `declare` is an error. */
export type Form = 'ts' | 'js' | 'd.ts' | 'ambient'

/** What a form keeps of a statement: JavaScript has no types, and declarations have no values. */
function adaptTo(form: Form, statement: Statement): Statement | undefined {
  const hasTypes = form !== 'js'
  const hasValues = form === 'ts' || form === 'js'
  if (statement.isImplementation && !hasValues) return undefined
  if (statement.kind === StructureKind.Function && !hasTypes) {
    const parameters = statement.parameters?.map(({ name }) => ({ name }))
    return { ...statement, parameters, overloads: undefined, returnType: undefined }
  }
  if (statement.kind === StructureKind.VariableStatement) {
    const declarations = statement.declarations.map(({ name, type, initializer }) => ({
      name,
      type: hasTypes ? type : undefined,
      initializer: hasValues ? initializer : undefined,
    }))
    return { ...statement, declarations, hasDeclareKeyword: form === 'd.ts' }
  }
  return hasTypes || statement.kind === StructureKind.ExportAssignment ? statement : undefined
}

/**
 * Our types and values come laid out with spaces, and ts-morph would indent their later lines once
 * more. It indents with tabs here, so that its indentation can be told from ours, and be replaced.
 */
function printAnew(statement: Statement): string {
  const text = printStructure(statement, { useTabs: true, useSingleQuote: true })
  if (statement.kind === StructureKind.Function) return text.replace(/\n\t+/g, '\n  ')
  if (statement.properties) return text.replace(/\n\t+/g, '\n  ').replace(/\n +};$/, '\n};')
  // A long union starts on a line of its own, which leaves a space behind the `=`.
  return text.replace(/\n\t+/g, '\n').replaceAll('= \n', '=\n')
}

/** All that ts-morph prints of a statement, unless a function writes a part of it. */
const keyOf = ({ place: _place, properties, ...structure }: Statement): string =>
  JSON.stringify([structure, properties?.map(({ place: _place, ...property }) => property)])

// Aspects share elements, and most of a model is the same as in its previous version.
const printed = new RecentResults(4_000_000)

const printStatement = (statement: Statement): string =>
  printed.of(keyOf(statement), () => printAnew(statement))

/** Prints a module in one of its forms. Nothing is parsed. */
export function print(statements: readonly Statement[], form: Form): string {
  const kept = statements.flatMap((statement) => adaptTo(form, statement) ?? [])
  return `${kept.map(printStatement).join('\n\n')}\n`
}

/** Prints a module's declarations, and tells where in the model each comes from. */
export function printWithOrigins(
  statements: readonly Statement[],
  form: 'd.ts' | 'ambient',
): Declarations {
  const texts: string[] = []
  const origins: Origin[][] = []
  let line = 0
  for (const statement of statements.flatMap((each) => adaptTo(form, each) ?? [])) {
    const text = printStatement(statement)
    const lines = text.split('\n')
    texts.push(text)
    origins.push(findOrigins(statement, lines, line))
    line += lines.length + 1
  }
  return { text: `${texts.join('\n\n')}\n`, origins: origins.flat() }
}
