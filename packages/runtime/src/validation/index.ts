// The helpers of generated validators. A validator imports nothing: the emitter copies into it the
// declarations that it needs from these files, so their names must differ, also the private ones.
// `core/src/payload` imports some of them, and so judges a model's own values in the same way.
export * from './cache.ts'
export * from './enumerations.ts'
export * from './equality.ts'
export * from './faults.ts'
export * from './inspectors.ts'
export * from './lenient.ts'
export * from './numbers.ts'
export * from './objects.ts'
export * from './text.ts'
export * from './times.ts'
export * from './uniqueness.ts'
export * from './validator.ts'
export * from './variants.ts'
