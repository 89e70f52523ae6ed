export const emitTypesRules = {}
