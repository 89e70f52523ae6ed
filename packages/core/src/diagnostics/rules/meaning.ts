export const meaningRules = {}
