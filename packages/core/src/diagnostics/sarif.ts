import { ruleOf, type Diagnostic } from './diagnostic.ts'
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
  const rules = names.map((name) => {
    const { code, summary, severity } = ruleOf(name)
    return {
      id: `${code}/${name}`,
      name,
      shortDescription: { text: summary },
      defaultConfiguration: { level: severity },
    }
  })
  const results = diagnostics.map(
    ({ rule, code, severity, message, hint, path, line, column, endLine, endColumn, element }) => {
      const physicalLocation =
        path === undefined
          ? undefined
          : {
              artifactLocation: {
                uri: shownPath(path, cwd).split('/').map(encodeURIComponent).join('/'),
              },
              ...(line !== undefined && {
                region: { startLine: line, startColumn: column, endLine, endColumn },
              }),
            }
      return {
        ruleId: `${code}/${rule}`,
        ruleIndex: names.indexOf(rule),
        level: severity,
        message: { text: hint ? `${message} ${hint}` : message },
        locations: physicalLocation
          ? [
              {
                physicalLocation,
                ...(element && { logicalLocations: [{ fullyQualifiedName: element }] }),
              },
            ]
          : [],
      }
    },
  )
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'sammc', ...(version && { version }), rules } },
        columnKind: 'utf16CodeUnits',
        results,
      },
    ],
  }
}
