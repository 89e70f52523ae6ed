import { SCHEME } from '@samm/compiler/specifier.ts'
import { addJson, readJson } from '../edit/json.ts'
import { formatAdvice, type Step } from '../step.ts'

/**
 * No pattern of an import map fits `aspect:`, so each specifier gets a line. The generated map is
 * no way out: while it is missing, as on a fresh clone, Deno runs no task that could write it.
 */
export function addImport(file: string, modules: string, specifier: string): Step {
  const path = `./${modules}/${specifier.slice(SCHEME.length)}.js`
  const line = `"${specifier}": "${path}",`
  return {
    file,
    advice: formatAdvice(`Add the real files to "imports" in ${file}, or to your import map`, line),
    edit(text) {
      const importMap = readJson(text, ['importMap'])
      if (importMap === undefined) return addJson(text, ['imports', specifier], path)
      // Deno would ignore the map once there are `imports`.
      return String(importMap).endsWith(`${modules}/import-map.json`) ? text : undefined
    },
  }
}
