export const writingRules = {}
