import { dirname, join } from 'node:path'
import { isTurtlePath } from '@samm/core/resolve/file-names.ts'
import { SourceFile } from '@samm/core/resolve/model-file.ts'
import { listFile } from '@samm/node/folder.ts'
import { modelsRootOf, readNames } from '@samm/node/surroundings.ts'

const listChildren = (folder: string): string[] =>
  readNames(folder).map((name) => join(folder, name))

/**
 * The files around a lone file. Validation asks them for one URN at a time, but completion and a
 * rename need them all. Nothing watches them, so each call reads them again.
 */
export class Neighbours {
  readonly #loneFile: string
  #files = new Map<string, SourceFile>()

  constructor(loneFile: string) {
    this.#loneFile = loneFile
  }

  list(): SourceFile[] {
    const paths = this.#listFolders().flatMap(listChildren).filter(isTurtlePath)
    const sources = paths.flatMap((path) => listFile(path).sources)
    const files = sources.map((source) => this.#keepParsed(new SourceFile(source)))
    this.#files = new Map(files.map((file) => [file.path, file]))
    return files
  }

  /** Each `<namespace>/<version>` of its models root, or else just its own folder. */
  #listFolders(): string[] {
    const root = modelsRootOf(this.#loneFile)
    if (root === dirname(this.#loneFile)) return [root]
    return listChildren(root)
      .flatMap(listChildren)
      .filter((folder) => modelsRootOf(join(folder, 'Model.ttl')) === root)
  }

  #keepParsed(fresh: SourceFile): SourceFile {
    const known = this.#files.get(fresh.path)
    return known?.isSameAs(fresh) ? known : fresh
  }
}
