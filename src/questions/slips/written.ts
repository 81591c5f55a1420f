// Slips that show only in a question as it stands in its file.
import { detectIsa } from '../../../sim-core/assembler/detect.ts';
import { mnemonicsOf } from '../../../sim-core/assembler/mnemonics.ts';
import { resolveMachine } from '../../../sim-core/machines/resolve.ts';
import { DEFAULT_MACHINE, SETTING_NAMES } from '../../../sim-core/machines/settings.ts';
import { FAMILIES, type Question } from '../question.ts';
import { type Warning, warnIf } from '../warnings.ts';

type Defaults = { readonly machine?: Question['machine']; readonly isa?: string };
type Written = Readonly<Record<string, unknown>>;

const keysOf = (value: unknown): string[] =>
  typeof value === 'object' && value !== null ? Object.keys(value) : [];
const REFERS_TO_PLACE =
  /\b(?:all|none|both|neither|any) of the (?:above|below)\b|^(?:[Bb]oth |[Oo]nly )?[A-L](?:, [A-L])*,? (?:and|or) [A-L]\b|以上|上述|^[A-L]\s*[和与、]\s*[A-L](?!\w)/i;

/** A question's machine takes the place of the file's, and does not add to it. */
function replacedSettings({ machine }: Written, defaults: Defaults): string[] {
  const own = keysOf(machine);
  if (own.length === 0 || ['preset', ...FAMILIES].some((key) => own.includes(key))) return [];
  const file = resolveMachine(defaults.machine, 'mips32');
  return SETTING_NAMES.filter(
    (name) => file.ok && file.machine[name] !== DEFAULT_MACHINE[name] && !own.includes(name),
  );
}

/** One `forbid` often serves both instruction sets, so a name from the other is a slip only in a question that has just one. */
function foreignNames({ forbid, solution, ...written }: Written, defaults: Defaults): Warning[] {
  const pinned = written.isa ?? defaults.isa;
  if (!Array.isArray(forbid) || (typeof pinned !== 'string' && typeof solution !== 'string')) return [];
  const isMips = `${pinned ?? detectIsa(`${solution}`)}`.startsWith('mips');
  const [own, other] = (isMips ? (['mips32', 'rv64'] as const) : (['rv64', 'mips32'] as const)).map(
    mnemonicsOf,
  );
  return forbid
    .map((name) => `${name}`.toLowerCase())
    .flatMap((name, i) =>
      warnIf(!own.has(name) && other.has(name), { code: 'foreign-instruction', name, path: ['forbid', i] }),
    );
}

export function writtenWarnings(written: Written, defaults: Defaults): Warning[] {
  const { kind, against, shuffle, options } = written;
  const names = replacedSettings(written, defaults);
  const isForBoth =
    (written.isa ?? defaults.isa) === undefined &&
    keysOf(written.program ?? written.solution).length === 2 &&
    typeof (written.program ?? written.solution) === 'object';
  const oneSided = Object.entries(isForBoth ? written : {}).flatMap(([name, value]) => {
    const [side, ...others] = keysOf(value);
    const missing = FAMILIES.find((family) => family !== side) ?? '';
    return warnIf(others.length === 0 && FAMILIES.some((family) => family === side), {
      code: 'one-sided',
      name,
      missing,
      path: [name],
    });
  });
  const texts =
    shuffle === true && Array.isArray(options) ? options.map((option: Written | null) => option?.text) : [];
  const asked = kind === 'count' ? 'measure' : 'find';
  const isUnused =
    against !== undefined &&
    typeof written[asked] === 'string' &&
    !/^(speedup|saved|<<.*)$/.test(written[asked]);
  return [
    ...warnIf(names.length > 0, { code: 'machine-replaced', names, path: ['machine'] }),
    ...oneSided,
    ...foreignNames(written, defaults),
    ...warnIf(isUnused, {
      code: 'no-effect',
      name: 'against',
      beside: `${asked}: ${written[asked]}`,
      path: ['against'],
    }),
    ...texts.flatMap((text, i) =>
      warnIf(
        (typeof text === 'object' ? Object.values(text ?? {}) : [text]).some((one) =>
          REFERS_TO_PLACE.test(`${one}`),
        ),
        { code: 'shuffled-reference', option: i + 1, path: ['options', i] },
      ),
    ),
  ];
}
