export const tabConfigVerbs = {}
