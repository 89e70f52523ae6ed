import { ruleOf, type Diagnostic, type RuleName } from './diagnostic.ts'
import { shownPath } from './format.ts'

export interface SarifOptions {
  /** Paths are given relative to this folder. Default: the working directory. */
  readonly cwd?: string
  /** The version of the tool. */
  readonly version?: string
}

/** A SARIF 2.1.0 log, as code hosts read it to annotate a pull request. */
export function toSarif(
  diagnostics: readonly Diagnostic[],
  { cwd = '.', version }: SarifOptions = {},
): object {
  const names = [...new Set(diagnostics.map(({ rule }) => rule))].sort()
  const driver = { name: 'sammc', ...(version && { version }), rules: names.map(describeRule) }
  const results = diagnostics.map((diagnostic) => {
    const { rule, code, severity, message, hint } = diagnostic
    return {
      ruleId: `${code}/${rule}`,
      ruleIndex: names.indexOf(rule),
      level: severity,
      message: { text: hint ? `${message} ${hint}` : message },
      locations: locationsOf(diagnostic, cwd),
    }
  })
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver }, columnKind: 'utf16CodeUnits', results }],
  }
}

function describeRule(name: RuleName): object {
  const { code, summary, severity } = ruleOf(name)
  return {
    id: `${code}/${name}`,
    name,
    shortDescription: { text: summary },
    defaultConfiguration: { level: severity },
  }
}

function locationsOf(diagnostic: Diagnostic, cwd: string): object[] {
  const { path, line, column, endLine, endColumn, element } = diagnostic
  if (path === undefined) return []
  const region = { startLine: line, startColumn: column, endLine, endColumn }
  const physicalLocation = {
    artifactLocation: { uri: uriOf(shownPath(path, cwd)) },
    ...(line !== undefined && { region }),
  }
  const logicalLocations = [{ fullyQualifiedName: element }]
  return [{ physicalLocation, ...(element && { logicalLocations }) }]
}

const encodePath = (path: string): string => path.split(/[\\/]/).map(encodeURIComponent).join('/')

/** On Windows, no relative path leads to another drive or to a network share. */
function uriOf(path: string): string {
  if (/^[a-z]:[\\/]/i.test(path)) return `file:///${path.slice(0, 2)}${encodePath(path.slice(2))}`
  const isShare = /^[\\/]{2}/.test(path)
  return isShare ? `file:${encodePath(path)}` : encodePath(path)
}
