/** The light theme as plain colours, for a file that leaves the page and its style sheets behind. */
export const PAPER = {
  if: '#c9e3f8',
  id: '#b4e3d1',
  ex: '#fbefb0',
  mem: '#f8c9a6',
  wb: '#e9d6f0',
  'if-ink': '#0b4f85',
  'id-ink': '#07543f',
  'ex-ink': '#665000',
  'mem-ink': '#7f3003',
  'wb-ink': '#65307f',
  text: '#22252b',
  muted: '#595d66',
  faint: '#a9abb0',
  raised: '#ffffff',
  sunken: '#f5f3ed',
  accent: '#1d5590',
  control: '#0a6fa8',
  forward: '#b0176b',
  stall: '#8a5200',
  flush: '#b3261e',
  good: '#176b3d',
  highlight: '#fff4cf',
  font: "'Source Sans 3', 'Segoe UI', Arial, 'PingFang SC', 'Microsoft YaHei', 'Noto Sans CJK SC', sans-serif",
  mono: "'Source Code Pro', Menlo, Consolas, 'Liberation Mono', monospace",
};

/** The page's own tokens, which follow its theme. Every drawing is made in these. */
export const PAGE = Object.fromEntries(
  Object.keys(PAPER).map((token) => [token, `var(--fs-${token})`]),
) as Readonly<typeof PAPER>;
