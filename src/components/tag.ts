/** What src/tooling/author-tags.ts adds to every tag that a page uses. */
export interface TagProps {
  /** The page's file and the tag's line. */
  at: string;
  inline?: string;
}

/** Fails the build, at the place where the author wrote the tag. */
export function refuse(at: string, ...reasons: readonly string[]): never {
  throw new Error(reasons.map((reason) => `${at}: ${reason}`).join('\n'));
}

/** Refuses the attributes that are left once a tag has taken its own, which are usually misspelt. */
export function refuseUnknown(at: string, rest: object, valid: readonly string[]): void {
  const unknown = Object.keys(rest).filter((name) => name !== 'inline' && !valid.includes(name));
  if (unknown.length > 0) refuse(at, `unknown attribute "${unknown[0]}". Valid here: ${valid.join(', ')}.`);
}
