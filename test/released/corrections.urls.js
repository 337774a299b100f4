export const corrections = []
