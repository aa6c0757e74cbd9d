/** Sets what a field's record names, such as `screen.cost`, and makes the object that holds it if there is none. */
export function setAt(target: object, path: string, value: unknown): void {
  const [key, inner] = path.split(".") as [string, string?];
  Reflect.set(target, key, inner ? { ...(Reflect.get(target, key) as object), [inner]: value } : value);
}

/** What stands at such a path, if anything. */
export function valueAt(source: object, path: string): unknown {
  return path.split(".").reduce<unknown>((holder, key) => holder && Reflect.get(holder, key), source);
}
