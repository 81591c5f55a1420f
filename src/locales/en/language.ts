/** Every page has these facts of every language. */
export const language = {
  /** Its BCP 47 tag. The folder's name is this in lower case. */
  tag: 'en',
  name: 'English',
  /** On the link that leads to it. */
  shortName: 'English',
  /** The Unicode script that it is written in. */
  script: 'Latin',
  /** What stands between two sentences. */
  space: ' ',
};
