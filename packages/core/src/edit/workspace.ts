import { getOrCreate } from '../common/maps.ts'
import { Finder } from '../resolve/finder.ts'
import { ListedFiles } from '../resolve/listed-files.ts'
import { SourceFile } from '../resolve/model-file.ts'
import { tryUrn, type ModelUrn } from '../urn/urn.ts'

/** The URN of the namespace in which a file defines its elements. */
export function namespaceOf({ document }: SourceFile): ModelUrn | undefined {
  const urns = [...document.named.keys()].flatMap((iri) => tryUrn(iri) ?? [])
  const own = urns.find(({ prefix }) => prefix === document.namespace) ?? urns[0]
  return tryUrn(own?.prefix ?? document.namespace ?? '')
}

/** The files that an edit must consider. Where several define a URN, earlier ones win. */
export class Workspace {
  readonly files: readonly SourceFile[]
  readonly finder: Finder
  readonly #listing: ListedFiles
  readonly #members = new Map<string, SourceFile[]>()

  constructor(files: readonly SourceFile[]) {
    this.files = files
    this.#listing = new ListedFiles({ name: 'the models' }, files)
    this.finder = new Finder([this.#listing])
  }

  fileAt(path: string): SourceFile | undefined {
    return this.files.find((file) => file.path === path)
  }

  /** The files whose text has the namespace of a URN. No other can refer to it. */
  mentioning({ prefix }: ModelUrn): readonly SourceFile[] {
    return this.#listing.mentioning(prefix).files
  }

  /** The files that define something in the namespace of a URN, or would but for an error. */
  membersOf(urn: ModelUrn): readonly SourceFile[] {
    const isMember = (file: SourceFile): boolean =>
      file.summary.unreadable
        ? file.declaresAsOwn(urn)
        : file.summary.defines.some((iri) => iri.startsWith(urn.prefix))
    return getOrCreate(this.#members, urn.prefix, () => this.mentioning(urn).filter(isMember))
  }

  /** The file whose definition `iri` means, where it stands in the file `from`. */
  async findDefiner(iri: string, from?: SourceFile): Promise<SourceFile | undefined> {
    if (from?.defines(iri)) return from
    const found = await this.finder.find(iri)
    return found instanceof SourceFile ? found : undefined
  }

  /** The workspace after these files are written. */
  with(written: readonly SourceFile[]): Workspace {
    const byPath = new Map([...this.files, ...written].map((file) => [file.path, file]))
    return new Workspace([...byPath.values()])
  }
}
