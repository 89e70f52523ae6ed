import { includedFiles, validateProject } from '@samm/compiler/validate.ts'
import { append } from '@samm/core/common/maps.ts'
import { inOrder, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { isTurtlePath } from '@samm/core/resolve/file-names.ts'
import { tryUrn } from '@samm/core/urn/urn.ts'
import type { ProjectState } from '../workspace/live-project.ts'
import type { Member, WorkspaceState } from '../workspace/workspace.ts'

/** What `validate` says of one file. Some of that may lie in the files that it uses. */
interface Report {
  readonly fingerprint: string
  readonly diagnostics: readonly Diagnostic[]
}

/** Stands for all that a file's report follows from. It needs no file to be checked. */
async function fingerprintOf({ file, state: { project } }: Member): Promise<string> {
  const { library } = project
  const parts = [project.fingerprint, JSON.stringify(library.diagnostics)]
  const aspects = file.summary.aspects.map(tryUrn)
  for (const urn of aspects.length ? aspects : [undefined]) {
    parts.push((await library.inputsOf({ file, urn })).fingerprint)
  }
  return parts.join()
}

/** The open files first, and then the others that `validate` checks. */
export function listChecked(workspace: WorkspaceState, openPaths: readonly string[]): Member[] {
  const included = workspace.projects.flatMap((state) =>
    includedFiles(state.project)
      .map(({ path }) => path)
      .filter((path) => workspace.members.get(path)?.state === state),
  )
  return [...new Set([...openPaths, ...included])].flatMap(
    (path) => workspace.members.get(path) ?? [],
  )
}

/** A fault that lies in no file, such as a missing folder, is shown on the configuration. */
function placeOf({ path, line }: Diagnostic, { project }: ProjectState): string | undefined {
  const isInFile = path !== undefined && (line !== undefined || isTurtlePath(path))
  return isInFile ? path : (project.settings.config?.path ?? path)
}

/** The latest report of each file, which is made again only when its inputs have changed. */
export class Reports {
  readonly #byPath = new Map<string, Report>()

  async update(member: Member): Promise<readonly Diagnostic[]> {
    const { file, state } = member
    const fingerprint = await fingerprintOf(member)
    const known = this.#byPath.get(file.path)
    if (known?.fingerprint === fingerprint) return known.diagnostics
    const report = await validateProject(state.project, [file])
    // Turtle that lies among no models may well be meant for something else.
    const diagnostics = report.diagnostics.filter(
      ({ rule }) => rule !== 'not-samm' || !state.loneFile,
    )
    this.#byPath.set(file.path, { fingerprint, diagnostics })
    return diagnostics
  }

  /** The diagnostics of the `checked` files, and of the configurations, by where they lie. */
  join(workspace: WorkspaceState, checked: readonly Member[]): Map<string, Diagnostic[]> {
    const byPlace = new Map<string, Diagnostic[]>()
    const add = (diagnostics: readonly Diagnostic[], state: ProjectState): void => {
      for (const each of diagnostics) {
        const place = placeOf(each, state)
        // Of a file that two projects use, only its own may speak.
        const owner = place && workspace.members.get(place)?.state
        if (place && (owner ?? state) === state) append(byPlace, place, each)
      }
    }
    for (const state of workspace.projects) {
      add([...state.configFaults, ...state.project.library.diagnostics], state)
    }
    for (const { file, state } of checked)
      add(this.#byPath.get(file.path)?.diagnostics ?? [], state)
    return new Map([...byPlace].map(([path, diagnostics]) => [path, inOrder(diagnostics)]))
  }

  keepOnly(checked: readonly Member[]): void {
    const kept = new Set(checked.map(({ file }) => file.path))
    for (const path of this.#byPath.keys()) if (!kept.has(path)) this.#byPath.delete(path)
  }
}
