/**
 * The rules of docs/machines.md as a recurrence over the executed instructions. It has no latches and shares
 * no code with the engine: for each instruction it works out the last cycle in IF and the last in ID.
 */
const REACH = {
  //          ALU to EX, load to EX, ALU to ID, load to ID
  none: [[], [], [], []],
  'ex-mem': [[1], [], [2], []],
  'mem-wb': [[2], [2], [], []],
  full: [[1, 2], [2], [2], []],
  decode: [[1, 2], [2], [1, 2], [2]], // prettier-ignore
};
const AFTER_ID = { ID: 0, EX: 1, MEM: 2, WB: 3 };
const START = { 'strong-not-taken': 0, 'weak-not-taken': 1, 'weak-taken': 2, 'strong-taken': 3 };

function predictorOf(m) {
  const inBuffer = /^\d-bit/.test(m.predictor) && m.tableSize === 0;
  const ways = m.btbWays || m.btbEntries;
  const sets = Array.from({ length: m.btbEntries / ways }, () => []);
  const setOf = (word) => sets[word % sets.length];
  const counters = new Map();
  const patterns = 2 ** m.historyLength;
  const next = (state, taken) => {
    if (m.predictor === '1-bit') return taken ? 3 : 0;
    if (m.predictor === '2-bit-hysteresis' && state === (taken ? 1 : 2)) return taken ? 3 : 0;
    return Math.max(0, Math.min(3, state + (taken ? 1 : -1)));
  };
  const get = (key) => counters.get(key) ?? (key.startsWith('chooser') ? 1 : START[m.initialState]);
  const bump = (key, taken) => counters.set(key, next(get(key), taken));
  const keys = (word, history) => ({
    local: `local ${word % (m.tableSize || 16)}`,
    chooser: `chooser ${word % (m.tableSize || 16)}`,
    global:
      m.predictor === 'correlating'
        ? `global ${(word * patterns + history) % (m.tableSize || 16 * patterns)}`
        : `global ${(word ^ history) % (m.tableSize || Math.max(16, patterns))}`,
  });
  let history = 0;
  return {
    predict({ word, kind, target }) {
      const entry = setOf(word).find((held) => held.word === word);
      if (kind !== 'branch') return { taken: m.btbJumps && !!entry, target: entry?.target };
      const { local, global, chooser } = keys(word, history);
      const useGlobal = m.predictor === 'tournament' ? get(chooser) >= 2 : !/bit/.test(m.predictor);
      const fixed = { 'not-taken': false, stall: false, taken: true, btfn: target <= word }[m.predictor];
      const direction = fixed ?? (inBuffer ? entry?.state >= 2 : get(useGlobal ? global : local) >= 2);
      return { taken: direction && (m.targetFrom !== 'btb' || !!entry), target, history };
    },
    train({ word, kind, target, taken }, prediction) {
      if (kind === 'branch' ? m.predictor === 'not-taken' || m.predictor === 'stall' : !m.btbJumps) return;
      if (kind !== 'branch' || inBuffer || m.targetFrom === 'btb') {
        const set = setOf(word);
        const at = set.findIndex((held) => held.word === word);
        const [old] = at >= 0 ? set.splice(at, 1) : [];
        set.push({ word, target, state: old ? next(old.state, taken) : taken ? 2 : 1 });
        if (set.length > ways) set.shift();
      }
      if (kind !== 'branch') return;
      const { local, global, chooser } = keys(word, prediction.history);
      if (get(local) >= 2 !== get(global) >= 2) bump(chooser, get(global) >= 2 === taken);
      bump(local, taken);
      bump(global, taken);
      history = (history * 2 + (taken ? 1 : 0)) % patterns;
    },
  };
}

/** `trace`: the executed lines, each with its `word` address, its raw `fields`, and for a transfer `taken` and `target`. */
export function recurrence(trace, m) {
  const predictor = predictorOf(m);
  const writers = new Map();
  const portBusy = new Set();
  let lessons = [];
  let [lastIf, lastId, lostData, mispredicted] = [0, 0, 0, 0];
  const notBefore = [];

  trace.forEach((x, i) => {
    const stage = { branch: m.branchStage, jump: m.jumpStage, 'jump-register': m.jumpRegisterStage }[x.kind];
    lastIf = Math.max(lastIf + 1, lastId, notBefore[i] ?? 0);
    while (portBusy.has(lastIf)) lastIf++;

    const reads =
      m.hazardCheck === 'fields'
        ? [...x.reads, x.fields[0], ...(x.kind === 'store' ? [] : [x.fields[1]])]
        : x.reads;
    const works = (register, cycle, isData) => {
      const writer = register === 0 ? undefined : writers.get(register);
      if (!writer) return true;
      const d = cycle - writer.lastId;
      if (d >= 4 || (d === 3 && m.registerFile === 'write-first') || (d === 1 && isData && m.storeForwarding))
        return true;
      return REACH[m.forwarding][(stage === 'ID' ? 2 : 0) + (writer.isLoad ? 1 : 0)].includes(d);
    };
    lastId = lastIf + 1;
    while (!reads.every((register) => works(register, lastId, false)) || !works(x.data ?? 0, lastId, true))
      lastId++;
    lostData += lastId - lastIf - 1;

    for (const register of x.writes) writers.set(register, { lastId, isLoad: x.kind === 'load' });
    if (m.memory === 'unified' && (x.kind === 'load' || x.kind === 'store')) portBusy.add(lastId + 2);
    const fetchAfter = (cycle, distance) =>
      (notBefore[i + distance] = Math.max(notBefore[i + distance] ?? 0, cycle + 1));
    if (x.refetches) fetchAfter(lastId + 3, 1);
    if (!stage) return;

    for (const lesson of lessons.filter(({ cycle }) => cycle < lastIf).sort((a, b) => a.cycle - b.cycle))
      predictor.train(lesson.x, lesson.prediction);
    lessons = lessons.filter(({ cycle }) => cycle >= lastIf);
    const prediction = predictor.predict(x);
    const resolves = stage === 'IF' ? lastIf : lastId + AFTER_ID[stage];
    lessons.push({ cycle: resolves, x, prediction });
    const wrong = prediction.taken !== x.taken || (x.taken && prediction.target !== x.target);
    if (wrong && x.kind === 'branch' && m.predictor !== 'stall') mispredicted++;
    if (wrong || m.predictor === 'stall') fetchAfter(resolves, m.delaySlot ? 2 : 1);
    else if (x.taken && x.kind === 'branch' && m.targetFrom === 'decode') fetchAfter(lastId, 1);
  });
  return { cycles: lastId + 3, lostData, mispredicted };
}
