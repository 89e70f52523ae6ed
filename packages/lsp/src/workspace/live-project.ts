import { existsSync } from 'node:fs'
import { isAbsolute, join } from 'node:path'
import { DEFAULT_MODELS } from '@samm/compiler/config/settings.ts'
import type { ProjectContext } from '@samm/compiler/options.ts'
import { openProject, type Project } from '@samm/compiler/project.ts'
import { Watcher } from '@samm/compiler/watch/watcher.ts'
import { watchedBy, type Watched } from '@samm/compiler/watched.ts'
import type { Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import type { Result } from '@samm/core/diagnostics/result.ts'
import { Neighbours } from './neighbours.ts'
import type { OpenFiles } from './open-files.ts'
import { UnsavedText } from './unsaved-text.ts'

const QUIET_MS = 20

export interface Scope {
  readonly root: string
  /** Given for a file that no project lists. It is checked as `sammc validate <file>` does. */
  readonly loneFile?: string
}

export interface Surroundings {
  readonly openFiles: OpenFiles
  /** Whether the code of a configuration file may run. */
  readonly isTrusted: boolean
  readonly onDiskChange: () => void
}

/** A project at one moment, with the editor's text. */
export interface ProjectState extends Scope {
  readonly project: Project
  /** While there are any, the project has its last good options, or else the defaults. */
  readonly configFaults: readonly Diagnostic[]
  /** Only a lone file has them. */
  readonly neighbours?: Neighbours
}

const hasNoModelsFolder = ({ settings: { root, config } }: Project): boolean =>
  config?.options.models === undefined && !existsSync(join(root, DEFAULT_MODELS))

/** A project that follows the disk and the editor. Its calls must not overlap. */
export class LiveProject {
  readonly #scope: Scope
  readonly #isTrusted: boolean
  readonly #unsaved: UnsavedText
  readonly #watcher: Watcher
  readonly #neighbours?: Neighbours
  #state?: ProjectState
  #hasDiskChanged = true
  #hasTextChanged = false

  constructor(scope: Scope, { openFiles, isTrusted, onDiskChange }: Surroundings) {
    this.#scope = scope
    this.#isTrusted = isTrusted
    this.#unsaved = new UnsavedText(openFiles, scope.loneFile)
    if (scope.loneFile) this.#neighbours = new Neighbours(scope.loneFile)
    const onChange = (): void => {
      this.noteDiskChange()
      onDiskChange()
    }
    this.#watcher = new Watcher({ quietMs: QUIET_MS, onChange })
  }

  noteDiskChange(): void {
    this.#hasDiskChanged = true
  }

  noteTextChange(): void {
    this.#hasTextChanged = true
  }

  close(): void {
    this.#watcher.close()
  }

  async update(): Promise<ProjectState> {
    const [hasDiskChanged, hasTextChanged] = [this.#hasDiskChanged, this.#hasTextChanged]
    this.#hasDiskChanged = false
    this.#hasTextChanged = false
    if (hasDiskChanged || !this.#state) {
      const { state } = await this.#watcher.track(() => this.#readDisk())
      return state
    }
    if (hasTextChanged) this.#state = { ...this.#state, project: await refresh(this.#state) }
    return this.#state
  }

  async #readDisk(): Promise<{ state: ProjectState; paths: Watched }> {
    this.#unsaved.forgetDisk()
    const { root } = this.#scope
    const opened = await this.#open({ root, config: this.#findAllowedConfig() })
    const project = opened.value ?? (await this.#openWithoutConfig())
    const state = {
      ...this.#scope,
      project,
      configFaults: opened.diagnostics,
      neighbours: this.#neighbours,
    }
    this.#state = state
    const { folders, files } = watchedBy(project, { root })
    return { state, paths: { folders, files: [...files, ...(await this.#findBorrowed(project))] } }
  }

  /** JSON holds no code. */
  #findAllowedConfig(): ProjectContext['config'] {
    if (this.#isTrusted) return undefined
    const json = join(this.#scope.root, 'samm.config.json')
    return existsSync(json) && json
  }

  async #openWithoutConfig(): Promise<Project> {
    if (this.#state) return refresh(this.#state)
    return (await this.#open({ root: this.#scope.root, config: false })).unwrap()
  }

  async #open(context: ProjectContext): Promise<Result<Project>> {
    const openModels = (models?: string): Promise<Result<Project>> =>
      openProject({ models, cache: false }, context, this.#state?.project, (resolvers) =>
        this.#unsaved.layOver(resolvers),
      )
    if (this.#scope.loneFile) return openModels(this.#scope.loneFile)
    const opened = await openModels()
    return opened.ok && hasNoModelsFolder(opened.value) ? openModels('.') : opened
  }

  /** The files around a lone file that it uses. No watched folder holds them. */
  async #findBorrowed({ library }: Project): Promise<string[]> {
    const [file] = this.#scope.loneFile ? library.files : []
    const files = file ? (await library.inputsOf({ file })).files : []
    return files.map(({ path }) => path).filter((path) => isAbsolute(path))
  }
}

async function refresh({ project }: ProjectState): Promise<Project> {
  return { ...project, library: await project.library.refresh() }
}
