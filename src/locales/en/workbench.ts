import { grouped } from '../phrasing/numbers.ts';
import { counted } from './grammar/plural.ts';

export const workbench = {
  needsScript: 'The workbench is loading. It needs JavaScript.',
  blank: 'New',
  dialogs: { examples: 'Examples', open: 'Open', save: 'Save', export: 'Export', share: 'Share' },
  close: 'Close',
  kept: 'Saved in this browser',
  unharmed: 'Your saved work is unharmed.',
  savedWorkProblems: {
    corrupt: 'Some saved work cannot be read, so it is not listed. It has not been deleted.',
    newer:
      'Some saved work comes from a newer version of the course, so it is not listed. It has not been deleted.',
  },
  startAgain: 'Start again',
  figure: 'Figure',
  remove: (what: string): string => `Remove ${what}`,

  /** A title and a line about it. */
  examples: {
    hazards: ['Three hazards', 'A load that stalls, values that are forwarded, and a taken branch.'],
    sum: ['Sum of a list', 'A loop over memory that prints its result.'],
    input: ['Console input', 'Asks for numbers and adds them up, until you type 0.'],
    factorial: ['Recursion, in two files', 'A factorial with a stack, called from another file.'],
    prediction: ['Branch prediction', 'A loop on a machine with two-bit counters and a target buffer.'],
    primes: ['A long run', 'Counts primes with a sieve, in over a million cycles.'],
    wide: ['64 bits', 'Fibonacci numbers beyond 32 bits, on RV64.'],
    reorder: [
      'Out of order',
      'A loop on a machine with renaming, reservation stations and a reorder buffer.',
    ],
    fault: ['An exception', 'A misaligned load, and a handler that skips it.'],
    buttons: ['Buttons and nested interrupts', 'Play the run, and press the board’s buttons.'],
    timer: ['Timer and display', 'A sort that times itself and shows the count.'],
  },

  fromFiles: 'From files',
  fileKinds:
    'Assembly sources, one or several; a memory image (hexadecimal, binary, Logisim, COE); or an ELF executable. You can also drop files on the page.',
  chooseFiles: 'Choose files',
  notOpened: 'Nothing was opened, and your work is as it was.',
  unreadable: 'The browser could not read that file. It may be a folder, or may have been moved.',
  tooManyFiles: (most: number): string => `A program here has at most ${most} files.`,
  savedWork: 'Saved in this browser',
  noSavedWork: 'Nothing yet. Whatever you edit is kept here.',
  openNow: 'open now',
  delete: 'Delete',
  undo: 'Undo',

  sources: 'The program',
  saveFile: (name: string): string => `Save ${name}`,
  saveAll: 'Save all as a zip file',
  image: 'A memory image',
  noImage: 'There is no image until the program runs.',
  segment: 'Segment',
  format: 'Format',
  imageFormats: {
    hex: 'Hexadecimal',
    readmemh: 'Verilog $readmemh',
    readmemb: 'Verilog $readmemb',
    logisim: 'Logisim',
    coe: 'Xilinx COE',
    bin: 'Raw binary',
  },
  saveImage: 'Save the image',
  imageHolds: (words: number, address: string): string =>
    words === 0 ? 'This segment is empty.' : `${counted(words, 'word')}, from ${address}.`,
  scattered: 'The parts of this segment lie too far apart for one image.',

  source: 'Source',
  files: 'Files',
  addFile: 'Add a file',
  thisFile: 'This file…',
  fileName: 'Name',
  rename: 'Rename',
  order:
    'The files are assembled in order, and the run starts in the first. They share the labels marked .globl.',
  putFirst: 'Put it first',
  removeFile: 'Delete it and its text',
  disassembly: 'Disassembled, read only',

  settings: 'Totals and settings',
  isa: 'Instruction set',
  automatic: (found: string | undefined): string => (found ? `Detected: ${found}` : 'Detect it'),
  allSettings: 'All settings of this machine',
  input: 'Input and interrupts',
  inputNote: (lines: number, interrupts: number): string =>
    [lines && counted(lines, 'line'), interrupts && counted(interrupts, 'interrupt')]
      .filter(Boolean)
      .join(', '),
  consoleInput: 'Console input',
  askForMore: 'Wait for more when it runs out',
  interruptAt: 'Interrupt in cycle',
  interruptLine: 'Interrupt line',
  line: (line: number): string => `line ${line}`,
  raise: 'Raise',
  interrupt: (cycle: number, line: number): string => `cycle ${grouped(cycle)}, line ${line}`,
  start: 'Start and cycle limit',
  limit: 'Cycle limit',
  entry: 'Start at',
  firstInstruction: 'the first instruction',
  loadData: 'Load a data image',
  setupComments: 'Comments set registers and memory: `# @registers s0 = 0x100` and `# @memory 0x100 = 7, 8`.',

  breakpoints: 'Breakpoints',
  breakpointHelp:
    'Click a line’s number, or press F9 on it. Run then stops in the cycle that fetches the line, unless that is on a wrong path.',
  onLine: 'On line',
  addBreakpoint: 'Add a breakpoint',
  runOn: 'Run',
  runBack: 'Rewind',
  toBreakpoint: (way: number): string =>
    way > 0 ? 'Run to the next breakpoint' : 'Run back to the last breakpoint',
  toEnd: (way: number): string => (way > 0 ? 'Run to the end' : 'Go back to the start'),
  stopSearch: 'Stop looking',
  atBreakpoint: 'Stopped at a breakpoint.',
  noBreakpoint: 'No more breakpoints that way.',

  run: 'The run',
  nothingYet:
    'Write a program in MIPS or RISC-V assembly, open a file, or start from an example. It runs as you type.',
  typeInput: 'Type a line of input',
  send: 'Enter',
  endInput: 'End the input',

  arrangement: 'Arrangement of the views',
  arrangements: {
    timing: 'Timing',
    datapath: 'Datapath',
    hazards: 'Hazards',
    prediction: 'Prediction',
    exceptions: 'Exceptions',
    units: 'Units',
    performance: 'Performance',
  },
  chooseViews: 'Choose views',
  wide: 'Give the views the page’s whole width',
  views: {
    diagram: 'Timing diagram',
    datapath: 'Datapath',
    registers: 'Registers',
    memory: 'Memory',
    console: 'Console',
    fields: 'Instruction fields',
    signals: 'Control signals',
    latches: 'Pipeline registers',
    equations: 'Hazard equations',
    dependences: 'Dependences',
    predictor: 'Predictor',
    exceptions: 'Exception timeline',
    board: 'Board',
    report: 'Totals of the run',
    compare: 'Other machines',
    units: 'Units',
    packets: 'Issue packets',
    renaming: 'Renaming',
    unroll: 'Unrolling',
  },
};

export const share = {
  link: 'Link',
  holds:
    'The link holds the program, the machine, the input, the breakpoints, the views and this cycle. Nothing is uploaded.',
  copyLink: 'Copy the link',
  copied: 'Copied.',
  notCopied: 'The browser would not copy it. It is selected, so you can copy it yourself.',
  long: (length: number): string =>
    `This link has ${grouped(length)} characters. Some mail and chat programs cut links that long.`,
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

export const figureExport = {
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
    `Choose cycles from 1 to ${grouped(last)}, in order, and no more than ${most} of them.`,
  datapathAt: (cycle: number): string => `Cycle ${grouped(cycle)}, with the layers that the view shows.`,
  noDatapath: 'The datapath is drawn for the five-stage and the single-cycle machine only.',
  noPng: 'The browser could not draw the PNG. Choose fewer cycles, or save the SVG.',
};
