import type { Result } from '../diagnostics/result.ts'
import { reprint } from './reprint.ts'
import { readSource, type TurtleSource } from './source.ts'
import { checkRewrite } from './same-graph.ts'

/** Turtle in the canonical layout. It is checked to hold the same graph and the same comments. */
export const formatTurtle = (source: TurtleSource): Result<string> =>
  readSource(source).flatMap(({ tree, path }) => checkRewrite(tree, reprint(tree), path))
