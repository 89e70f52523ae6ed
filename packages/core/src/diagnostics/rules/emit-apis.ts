export const emitApisRules = {}
