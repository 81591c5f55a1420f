export const en = {
  link: 'Link',
  holds:
    'The link holds the program, the machine, the input, the breakpoints, the views and this cycle. Nothing is uploaded.',
  copyLink: 'Copy the link',
  copied: 'Copied.',
  notCopied: 'The browser would not copy it. It is selected, so you can copy it yourself.',
  long: (length: number): string =>
    `This link has ${length.toLocaleString('en')} characters. Some mail and chat programs cut links that long.`,
  tooLarge: 'This program is too large for a link. Pass it on as a file instead.',
  embed: 'In another page',
  embedding: 'Paste this into your own course’s page to show the live figure there.',
  preview: 'See how it looks',
  frameCode: 'Code of the iframe',
  copyFrame: 'Copy the code',
  frameTitle: 'Five Stages: a program in the pipeline',
  code: 'QR code of the link',
  problems: {
    damaged: 'This link is damaged, so it was not opened. It may have been cut short when it was copied.',
    oversized: 'This link holds more than a link may, so it was not opened. Ask for the program as a file.',
    newer: 'This link was made by a newer version of Five Stages, so it was not opened.',
  },
};
