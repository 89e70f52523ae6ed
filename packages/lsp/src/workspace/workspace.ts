import { dirname } from 'node:path'
import { getOrCreate } from '@samm/core/common/maps.ts'
import type { SourceFile } from '@samm/core/resolve/model-file.ts'
import { LiveProject, type ProjectState, type Scope, type Surroundings } from './live-project.ts'
import { RootFinder } from './roots.ts'

/** A model file, in the project whose options hold for it. */
export interface Member {
  readonly file: SourceFile
  readonly state: ProjectState
}

/** All that the editor has open, at one moment. */
export interface WorkspaceState {
  readonly projects: readonly ProjectState[]
  /** By path. */
  readonly members: ReadonlyMap<string, Member>
}

const keyOf = ({ root, loneFile = '' }: Scope): string => `${root}\n${loneFile}`

const filesOf = ({ project }: ProjectState): readonly SourceFile[] =>
  project.library.files as readonly SourceFile[]

/** Several projects can list one file. It belongs to the one that it lies in, if that lists it. */
function assignFiles(projects: readonly ProjectState[], roots: RootFinder): Map<string, Member> {
  const members = new Map<string, Member>()
  for (const state of projects) {
    for (const file of filesOf(state)) {
      const isOwner = !members.has(file.path) || roots.rootAbove(file.path) === state.root
      if (isOwner) members.set(file.path, { file, state })
    }
  }
  return members
}

/** Keeps a project for each workspace folder, each project in one, and each lone open file. */
export class Workspace {
  readonly #surroundings: Surroundings
  readonly #folders = new Set<string>()
  readonly #projects = new Map<string, LiveProject>()
  #roots = new RootFinder()
  #latest?: Promise<WorkspaceState>
  #isOutdated = true
  #isClosed = false

  constructor(surroundings: Surroundings) {
    const onDiskChange = (): void => {
      this.#noteLayoutChange()
      surroundings.onDiskChange()
    }
    this.#surroundings = { ...surroundings, onDiskChange }
  }

  changeFolders(added: readonly string[], removed: readonly string[] = []): void {
    for (const folder of removed) this.#folders.delete(folder)
    for (const folder of added) this.#folders.add(folder)
    this.#noteLayoutChange()
  }

  noteTextChange(): void {
    for (const project of this.#projects.values()) project.noteTextChange()
    this.#isOutdated = true
  }

  noteDiskChange(): void {
    for (const project of this.#projects.values()) project.noteDiskChange()
    this.#noteLayoutChange()
  }

  /** With every change that was noted before the call. Readings take turns. */
  current(): Promise<WorkspaceState> {
    if (this.#latest && !this.#isOutdated) return this.#latest
    this.#isOutdated = false
    const read = (): Promise<WorkspaceState> => this.#read()
    this.#latest = this.#latest ? this.#latest.then(read, read) : read()
    return this.#latest
  }

  close(): void {
    this.#isClosed = true
    this.#keepOnly([])
  }

  #noteLayoutChange(): void {
    this.#roots = new RootFinder()
    this.#isOutdated = true
  }

  async #read(): Promise<WorkspaceState> {
    const roots = this.#roots
    const openPaths = this.#surroundings.openFiles.paths
    const rootsOf = (paths: readonly string[]): string[] =>
      paths.flatMap((path) => roots.rootAbove(path) ?? [])

    const projects: ProjectState[] = []
    const pending = new Set([...this.#folders, ...rootsOf(openPaths)])
    for (const root of pending) {
      const state = await this.#update({ root })
      projects.push(state)
      if (!this.#folders.has(root)) continue
      const ownPaths = filesOf(state).flatMap((file) => (file.dependency ? [] : file.path))
      for (const nested of rootsOf(ownPaths)) pending.add(nested)
    }

    const members = assignFiles(projects, roots)
    for (const loneFile of openPaths.filter((path) => !members.has(path))) {
      const root = roots.rootAbove(loneFile) ?? dirname(loneFile)
      const state = await this.#update({ root, loneFile })
      projects.push(state)
      const [file] = filesOf(state)
      if (file) members.set(loneFile, { file, state })
    }
    this.#keepOnly(this.#isClosed ? [] : projects)
    return { projects, members }
  }

  #update(scope: Scope): Promise<ProjectState> {
    const open = (): LiveProject => new LiveProject(scope, this.#surroundings)
    return getOrCreate(this.#projects, keyOf(scope), open).update()
  }

  #keepOnly(scopes: readonly Scope[]): void {
    const kept = new Set(scopes.map(keyOf))
    for (const [key, project] of this.#projects) {
      if (kept.has(key)) continue
      project.close()
      this.#projects.delete(key)
    }
  }
}
