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

/** Reads a figure's attributes, and reports what `read` throws at the tag's line. */
export function readAt<Options>(at: string, read: () => Options): Options {
  try {
    return read();
  } catch (error) {
    return refuse(at, error instanceof Error ? error.message : String(error));
  }
}

/** Refuses an attribute that the tag does not take, which is usually a misspelt one. */
export function refuseUnknown(props: TagProps, valid: readonly string[]): void {
  const unknown = Object.keys(props).find((name) => !['at', 'inline', ...valid].includes(name));
  if (unknown) refuse(props.at, `unknown attribute "${unknown}". Valid here: ${valid.join(', ')}.`);
}
