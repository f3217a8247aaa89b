/** Makes something a member of a set, or not. */
export function setIn<T>(set: Set<T>, member: T, isIn: boolean): void {
  if (isIn) set.add(member);
  else set.delete(member);
}
