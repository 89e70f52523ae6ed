import { defineEmitter } from '../definition.ts'
import { validatorChecks, type ValidatorOptions } from './options.ts'

export const validatorEmitter = defineEmitter({
  name: 'validator',
  emit: async (aspect, options: ValidatorOptions) =>
    (await import('./index.ts')).emitValidator(aspect, options),
  options: validatorChecks,
  endings: { '.validator.js': 'Validator', '.validator.ts': 'Validator', '.validator.d.ts': false },
  // Its declarations import the payload types.
  needs: ['types'],
  module: {
    content: 'code',
    options: { format: 'js' },
    declarations: async (aspect, { types, ambient }) =>
      (await import('./declarations.ts')).declarationsOf(aspect, types, ambient),
  },
})
