export const structureRules = {}
