/** Every page has these facts of every language. */
export const language = {
  /** Its BCP 47 tag. */
  tag: 'en',
  name: 'English',
  /** On the link that leads to it. */
  shortName: 'English',
  /** What stands between two sentences. */
  space: ' ',
};
