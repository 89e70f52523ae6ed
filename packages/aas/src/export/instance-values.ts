// The elements of an instance that hold a value, and no other elements.

import type { Described, TextByLanguage } from '@samm/core/model/elements.ts'
import {
  isJsonObject,
  type ExactJson,
  type ExactJsonObject,
} from '@samm/core/payload/exact-json.ts'
import type { ScalarShape } from '@samm/core/payload/shape.ts'
import { pointerOf, type Path } from './data.ts'
import { ANY_CONTENT, createReference, type Context } from './elements.ts'
import { isReference } from './kinds.ts'
import { MAX_LENGTH, type Content } from './metamodel.ts'
import { isMimeType, lexicalOf, valueTypeOf } from './values.ts'

/** The content of an element, or else what its value should have been. */
export type Outcome = Content | { readonly expected: string }

/** A value's place in the payload, and the Property that it belongs to. */
export interface ValueContext extends Context {
  readonly path: Path
  readonly owner: Described
}

export function warnOfData(fault: string, { sanitizer, path, owner }: ValueContext): void {
  sanitizer.report('aas-data-misfit', { at: pointerOf(path), fault }, owner)
}

const inside = (context: ValueContext, key: string): ValueContext => ({
  ...context,
  path: [...context.path, key],
})

function warnOfValueOnly(modelType: string, { sanitizer, owner }: ValueContext): void {
  sanitizer.report('aas-value-only-differs', { name: owner.name, modelType }, owner)
}

const SHORT_ADDRESS = `an address of at most ${MAX_LENGTH.identifier} characters`

export function buildScalar(shape: ScalarShape, value: ExactJson, context: ValueContext): Outcome {
  const { sanitizer, owner } = context
  const text = lexicalOf(value, shape)
  if (text === undefined) return { expected: `a ${shape.json} of the type ${shape.type}` }
  const legal =
    shape.type === 'anyURI'
      ? sanitizer.fitUri(text, 'value', owner)
      : sanitizer.fitText(text, 'value', owner)
  if (!isReference(shape)) {
    return { modelType: 'Property', valueType: valueTypeOf(shape.type), value: legal }
  }
  if (legal.length > MAX_LENGTH.identifier) return { expected: SHORT_ADDRESS }
  warnOfValueOnly('ReferenceElement', context)
  return createReference(legal)
}

const isTexts = (value: ExactJson): value is TextByLanguage =>
  isJsonObject(value) && Object.values(value).every((text) => typeof text === 'string')

function createTexts(texts: TextByLanguage, context: ValueContext): Content {
  const { sanitizer, owner } = context
  if (Object.values(texts).includes('')) warnOfData('has an empty text, which is left out', context)
  const value = sanitizer.fitTexts(texts, 'value', owner, MAX_LENGTH.text)
  return { modelType: 'MultiLanguageProperty', value }
}

export function buildTexts(value: ExactJsonObject, context: ValueContext): Outcome {
  if (!isTexts(value)) return { expected: 'texts by language' }
  warnOfValueOnly('MultiLanguageProperty', context)
  return createTexts(value, context)
}

export function buildSetOfTexts(members: readonly ExactJson[], context: ValueContext): Outcome {
  if (!members.every(isTexts)) return { expected: 'an array of texts by language' }
  if (members.some((member) => Object.keys(member).length > 1)) {
    warnOfData('has a member with several languages, which becomes one for each', context)
  }
  const texts = new Map<string, string>()
  for (const [language, text] of members.flatMap((member) => Object.entries(member))) {
    const earlier = texts.get(language)
    if (earlier) warnOfData(`has several texts in "${language}", which AAS joins to one`, context)
    texts.set(language, earlier ? `${earlier}\n${text}` : text)
  }
  return createTexts(Object.fromEntries(texts), context)
}

function fitContentType(text: string | null, context: ValueContext): string | undefined {
  if (text === null) {
    if (context.version !== '3.0') return undefined
    warnOfData(`is required in AAS 3.0, and becomes ${ANY_CONTENT}`, context)
    return ANY_CONTENT
  }
  if (text.length <= MAX_LENGTH.contentType && isMimeType(text)) return text
  warnOfData(`is no MIME type that AAS allows, and becomes ${ANY_CONTENT}`, context)
  return ANY_CONTENT
}

const isStringOrNull = (value: ExactJson): value is string | null =>
  value === null || typeof value === 'string'

export function buildFile(file: ExactJsonObject, context: ValueContext): Outcome {
  const { value = null, contentType = null } = file
  if (!isStringOrNull(value) || !isStringOrNull(contentType)) {
    return { expected: 'an object whose "value" and "contentType" are strings' }
  }
  const uri = context.sanitizer.fitUri(value ?? '', 'value', context.owner)
  if (uri.length > MAX_LENGTH.identifier) return { expected: `a file with ${SHORT_ADDRESS}` }
  if (context.version === '3.0' && uri && !uri.startsWith('file:')) {
    const fault = 'is no file: URI, which the schemas of AAS 3.0 ask for and those of 3.1 do not'
    warnOfData(fault, inside(context, 'value'))
  }
  return {
    modelType: 'File',
    value: uri || undefined,
    contentType: fitContentType(contentType, inside(context, 'contentType')),
  }
}
