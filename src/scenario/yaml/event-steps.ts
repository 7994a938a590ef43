export const eventVerbs = {}
