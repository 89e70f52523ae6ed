import { includedAspects, type Project } from '@samm/compiler/project.ts'
import { choose, fullSpecifier, SCHEME } from '@samm/compiler/specifier.ts'
import { printDiagnostics, printMessage } from '@samm/compiler/terminal/printing.ts'
import { isError } from '@samm/core/diagnostics/diagnostic.ts'
import type { AspectEntry } from '@samm/core/load/library.ts'
import { modelIdOf } from '@samm/node/model-lock.ts'
import type { AddReport } from '@samm/published/add.ts'

/** The shortest specifier that means this Aspect in the project. */
function findSpecifier(entry: AspectEntry, aspects: readonly AspectEntry[]): string {
  const { name, version } = entry.urn
  if (choose({ name }, aspects) === entry) return SCHEME + name
  if (choose({ name, version }, aspects) === entry) return `${SCHEME}${name}@${version}`
  return fullSpecifier(entry)
}

/** Prints how to import each Aspect that was asked for, or why that will not work yet. */
export async function printImportLines(project: Project, named: AddReport['named']): Promise<void> {
  const { library } = project
  const included = includedAspects(project)
  const isNamed = ({ urn }: AspectEntry): boolean =>
    named.some(({ id, name = urn.name }) => id === modelIdOf(urn) && name === urn.name)

  for (const { urn } of library.aspects().filter(isNamed)) {
    const entry = included.find((each) => String(each.urn) === String(urn))
    if (!entry) {
      printMessage(`To import ${urn.name}, change the option "include" or "exclude".`)
      continue
    }
    const { ok, diagnostics } = await library.loadAspect(entry)
    if (!ok) {
      printDiagnostics(diagnostics.filter(isError), { short: true })
      printMessage(`${urn.name} is added, but cannot be imported while it has these errors.`)
      continue
    }
    const identifier = urn.name.replaceAll('-', '_')
    printMessage(`import ${identifier} from '${findSpecifier(entry, included)}'`, process.stdout)
  }
}
