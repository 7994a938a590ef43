export const nickVerbs = {}
