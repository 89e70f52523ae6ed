import type { Result } from '../diagnostics/result.ts'
import { reprint } from './reprint.ts'
import { parseSource, type TurtleSource } from './source.ts'
import { checkRewrite } from './same-graph.ts'

/** Turtle in the canonical layout. It is checked to hold the same graph and comments. */
export const formatTurtle = (source: TurtleSource): Result<string> =>
  parseSource(source).flatMap(({ tree, path }) => checkRewrite(tree, reprint(tree), path))
