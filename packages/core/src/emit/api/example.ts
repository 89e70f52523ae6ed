import type { Result } from '../../diagnostics/result.ts'
import type { Json } from '../../payload/shape.ts'
import { referencesIn } from './json.ts'
import type { ApiOptions } from './options.ts'

/** The sample, if there is one and it is wanted. A document is whole without it, so the sampler's diagnostics are not passed on. */
export function exampleFrom(
  sample: () => Result<Json>,
  { examples = true }: ApiOptions,
): Json | undefined {
  const example = examples ? sample().value : undefined
  // Parsers follow a payload key `$ref` even in an example.
  return example === undefined || referencesIn(example).length ? undefined : example
}
