import { SCHEME } from '@samm/compiler/specifier.ts'
import type { App } from '../app.ts'
import { addJson, readJson } from '../edit/json.ts'
import { formatAdvice, type Step } from '../step.ts'

function addImportMap(file: string, modules: string): Step {
  const map = `./${modules}/import-map.json`
  return {
    file,
    advice: formatAdvice(`Add the import map to ${file}`, `"importMap": "${map}"`),
    edit: (text) => addJson(text, ['importMap'], map),
  }
}

function addImport(file: string, modules: string, specifier: string): Step {
  const path = `./${modules}/${specifier.slice(SCHEME.length)}.js`
  return {
    file,
    advice: formatAdvice(
      `Add the real files to "imports" in ${file}`,
      `"${specifier}": "${path}",`,
    ),
    edit: (text) => addJson(text, ['imports', specifier], path),
  }
}

/** Deno ignores an import map in a file that has `imports`, and no pattern there fits `aspect:`. */
export function mapImports(
  app: App,
  file: string,
  modules: string,
  specifiers: readonly string[],
): Step[] {
  const hasOwnMap = ['imports', 'scopes'].some((key) => readJson(app.read(file), [key]))
  if (!hasOwnMap) return [addImportMap(file, modules)]
  return specifiers.map((specifier) => addImport(file, modules, specifier))
}
