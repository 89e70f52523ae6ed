// Reads what git prints of a commit's files.

/** The modes of the entries that are no plain files. */
export const SYMBOLIC_LINK = '120000'
export const SUBMODULE = '160000'

export interface TreeEntry {
  readonly mode: string
  readonly id: string
  /** From the top of the repository. */
  readonly path: string
}

/** Reads the output of `git ls-tree -z`. */
export function parseTree(output: Buffer): TreeEntry[] {
  const records = output.toString().matchAll(/(\d+) \w+ (\w+)\t([^\0]+)\0/g)
  return [...records].map(([, mode = '', id = '', path = '']) => ({ mode, id, path }))
}

/** The input of a git command that reads one object from each line. */
export const asLines = (ids: Iterable<string>): string => [...ids].map((id) => `${id}\n`).join('')

/** Reads the output of `git cat-file --batch`, by id. It ends at an object that is missing. */
export function parseBlobs(output: Buffer): Map<string, Buffer> {
  const blobs = new Map<string, Buffer>()
  let offset = 0
  while (offset < output.length) {
    const start = output.indexOf('\n', offset) + 1
    const [id = '', type, size] = output.toString('latin1', offset, start).trim().split(' ')
    if (type !== 'blob') break
    const end = start + Number(size)
    blobs.set(id, output.subarray(start, end))
    offset = end + 1
  }
  return blobs
}
