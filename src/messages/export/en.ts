export const en = {
  figures: { diagram: 'Timing diagram', datapath: 'Datapath' },
  from: 'From cycle',
  to: 'to',
  toCycle: 'To cycle',
  bubbles: 'Rows for bubbles',
  formats: { svg: 'SVG', png: 'PNG', csv: 'CSV', markdown: 'Markdown', latex: 'LaTeX' },
  saveAs: 'Save as',
  preview: 'The figure as it will be saved',
  fetching: 'Fetching those cycles…',
  badRange: (last: number, most: number): string =>
    `Choose cycles from 1 to ${last.toLocaleString('en')}, in order, and no more than ${most} of them.`,
  datapathAt: (cycle: number): string =>
    `Cycle ${cycle.toLocaleString('en')}, with the layers that the view shows.`,
  noDatapath: 'The datapath is drawn for the five-stage and the single-cycle machine only.',
  noPng: 'The browser could not draw the PNG. Choose fewer cycles, or save the SVG.',
};
