import type { Result } from '../../diagnostics/result.ts'
import { referencesIn, type Json } from './json.ts'
import type { ApiOptions } from './options.ts'

/**
 * The sample, if there is one and it is wanted. A document is whole without it, so the sampler's
 * diagnostics are not passed on.
 */
export function exampleFrom(
  sample: () => Result<Json>,
  { examples = true }: ApiOptions,
): Json | undefined {
  const example = examples ? sample().value : undefined
  if (example === undefined) return undefined
  // Parsers follow a payload key `$ref` even in an example.
  return referencesIn(example).length ? undefined : example
}
