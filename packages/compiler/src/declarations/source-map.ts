import { basename, dirname, isAbsolute, relative } from 'node:path'
import type { SourceMapSegment } from '@jridgewell/sourcemap-codec'
import type { Origin } from '@samm/core/emit/types/origins.ts'
import { withSlashes } from '../disk.ts'

/** By this we know a map for our own. */
export const MAP_MARK = '"x_generator":"unplugin-samm"'

/** The last line of the declaration file at `path`. */
export const mapComment = (path: string): string => `//# sourceMappingURL=${basename(path)}.map\n`

/** The map that leads an editor from the declaration file at `path` to the models. */
export async function declarationMap(path: string, origins: readonly Origin[]): Promise<string> {
  const { encode } = await import('@jridgewell/sourcemap-codec')
  const sources: string[] = []
  const lines: SourceMapSegment[][] = []
  for (const { line, column, place } of origins) {
    while (lines.length <= line) lines.push([])
    // A model from a resolver may have no file that an editor could open.
    if (!place || !isAbsolute(place.path)) {
      lines[line]?.push([column])
      continue
    }
    if (!sources.includes(place.path)) sources.push(place.path)
    lines[line]?.push([column, sources.indexOf(place.path), place.line - 1, place.column - 1])
  }
  return JSON.stringify({
    version: 3,
    x_generator: 'unplugin-samm',
    file: basename(path),
    sources: sources.map((source) => withSlashes(relative(dirname(path), source))),
    names: [],
    mappings: encode(lines),
  })
}

/** The origins of a text after it was moved down by `lines`, and indented by `columns`. */
export const moveOrigins = (origins: readonly Origin[], lines: number, columns = 0): Origin[] =>
  origins.map(({ line, column, place }) => ({
    line: line + lines,
    column: column + columns,
    place,
  }))

export const countLines = (text: string): number => text.split('\n').length - 1
