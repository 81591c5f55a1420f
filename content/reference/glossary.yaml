# The terms of the course, under the chapter that explains each. `also` has the names that other Chinese courses use.
single-cycle:
  - name: { en: 'instruction set', zh-cn: 指令集 }
    also: [指令系统]
    meaning:
      en: 'The contract that says which instructions exist, how they are encoded, and how each changes registers, memory and the PC.'
      zh-cn: '规定有哪些指令、如何编码，以及每条指令如何改变寄存器、存储器和 PC 的约定。'
  - name: { en: 'register', zh-cn: 寄存器 }
    meaning:
      en: 'One of the few fast storage places inside the processor, which an instruction names by number.'
      zh-cn: '处理器内部为数不多的高速存储单元，指令用编号指定它。'
  - name: { en: 'register file', zh-cn: 寄存器堆 }
    also: [寄存器文件, 寄存器组]
    meaning:
      en: 'The part that holds the registers, with two ports for reading and one for writing.'
      zh-cn: '容纳各寄存器的部件，有两个读端口和一个写端口。'
  - name: { en: 'port', zh-cn: 端口 }
    meaning:
      en: 'A set of wires through which a memory or a register file serves one access in a cycle.'
      zh-cn: '存储器或寄存器堆的一组连线，每个周期可以通过它完成一次访问。'
  - name: { en: 'word', zh-cn: 字 }
    meaning:
      en: 'Four bytes, or 32 bits: the size of an instruction and of a register in this book.'
      zh-cn: '四个字节，即 32 位；本书中指令和寄存器都是这个长度。'
  - name: { en: 'program counter (PC)', zh-cn: 程序计数器 }
    meaning:
      en: 'The register that holds the address of the instruction to fetch.'
      zh-cn: '存放待取指令地址的寄存器。'
  - name: { en: 'opcode', zh-cn: 操作码 }
    meaning:
      en: 'The field that names the kind of instruction, and so its format.'
      zh-cn: '指明指令种类、从而确定其格式的字段。'
  - name: { en: 'instruction format', zh-cn: 指令格式 }
    meaning:
      en: 'One way of cutting an instruction’s bits into fields.'
      zh-cn: '把指令的各位划分为字段的一种方式。'
  - name: { en: 'field', zh-cn: 字段 }
    meaning:
      en: 'A group of an instruction’s bits with one purpose, such as a register’s number.'
      zh-cn: '指令中有特定用途的一组位，例如一个寄存器的编号。'
  - name: { en: 'immediate', zh-cn: 立即数 }
    meaning:
      en: 'A constant that is held in the instruction itself.'
      zh-cn: '直接写在指令中的常数。'
  - name: { en: 'sign extension', zh-cn: 符号扩展 }
    meaning:
      en: 'Widening a number by copying its top bit, which keeps its value.'
      zh-cn: '复制最高位来加宽一个数，使它的值保持不变。'
  - name: { en: 'load', zh-cn: 取数 }
    also: [加载, 装载]
    meaning:
      en: 'An instruction that copies data from memory to a register.'
      zh-cn: '把数据从存储器读入寄存器的指令。'
  - name: { en: 'store', zh-cn: 存数 }
    also: [存储]
    meaning:
      en: 'An instruction that copies data from a register to memory.'
      zh-cn: '把寄存器中的数据写入存储器的指令。'
  - name: { en: 'branch', zh-cn: 分支 }
    also: [条件转移]
    meaning:
      en: 'An instruction that goes to its target if a condition holds, in which case it is said to be taken.'
      zh-cn: '条件成立时转到目标地址的指令，这时称它发生跳转。'
  - name: { en: 'jump', zh-cn: 跳转 }
    also: [无条件转移]
    meaning:
      en: 'An instruction that always goes to its target.'
      zh-cn: '总是转到目标地址的指令。'
  - name: { en: 'target', zh-cn: 目标地址 }
    meaning:
      en: 'The address that a jump or a taken branch goes to.'
      zh-cn: '跳转指令或发生跳转的分支所转向的地址。'
  - name: { en: 'return address', zh-cn: 返回地址 }
    meaning:
      en: 'The address at which the caller goes on, which a call saves in a register.'
      zh-cn: '函数返回后继续执行的地址，由调用指令存入寄存器。'
  - name: { en: 'ALU (arithmetic and logic unit)', zh-cn: 算术逻辑单元 }
    also: [运算器]
    meaning:
      en: 'The part that adds, subtracts, compares and does logical operations.'
      zh-cn: '完成加、减、比较和逻辑运算的部件。'
  - name: { en: 'multiplexer', zh-cn: 多路选择器 }
    also: [多路复用器, 数据选择器]
    meaning:
      en: 'A switch that passes on one of its inputs, chosen by a select signal.'
      zh-cn: '按选择信号把某一路输入送到输出端的开关。'
  - name: { en: 'combinational logic', zh-cn: 组合逻辑 }
    meaning:
      en: 'Hardware with no memory, whose outputs follow its inputs after a delay.'
      zh-cn: '没有记忆的电路，经过一段延迟后输出随输入而定。'
  - name: { en: 'state element', zh-cn: 状态单元 }
    also: [时序元件]
    meaning:
      en: 'A part that remembers a value, and changes only at a clock edge.'
      zh-cn: '能记住数值、只在时钟沿改变的部件。'
  - name: { en: 'clock edge', zh-cn: 时钟沿 }
    meaning:
      en: 'The instant between two cycles, at which all state elements take their new values.'
      zh-cn: '两个周期之间的那一瞬间，所有状态单元在此时存入新值。'
  - name: { en: 'clock period', zh-cn: 时钟周期 }
    also: [节拍]
    meaning:
      en: 'The length of one cycle, which is the inverse of the clock’s frequency.'
      zh-cn: '一个周期的长度，是主频的倒数。'
  - name: { en: 'datapath', zh-cn: 数据通路 }
    meaning:
      en: 'The parts and wires that hold, carry and work on values.'
      zh-cn: '保存、传送和加工数值的部件与连线。'
  - name: { en: 'control unit', zh-cn: 控制器 }
    also: [控制单元]
    meaning:
      en: 'The logic that decodes an instruction into the signals that steer the datapath.'
      zh-cn: '把指令译成控制信号、指挥数据通路的逻辑。'
  - name: { en: 'ALU control', zh-cn: ALU 控制器 }
    meaning:
      en: 'The second decoder, which turns ALUOp and an instruction’s function fields into the ALU’s operation.'
      zh-cn: '第二级译码器，根据 ALUOp 和指令的功能字段确定 ALU 的运算。'
  - name: { en: 'truth table', zh-cn: 真值表 }
    meaning:
      en: 'A table of a circuit’s outputs for each of its inputs.'
      zh-cn: '列出电路在每种输入下的输出的表。'
  - name: { en: 'don’t-care', zh-cn: 无关项 }
    also: [任意项]
    meaning:
      en: 'A signal whose value has no effect for some instruction, written X.'
      zh-cn: '对某条指令而言取值不影响结果的信号，记作 X。'
  - name: { en: 'critical path', zh-cn: 关键路径 }
    meaning:
      en: 'The slowest route from one state element to the next, which sets the clock period.'
      zh-cn: '从一个状态单元到下一个状态单元最慢的路线，它决定时钟周期。'
  - name: { en: 'single-cycle machine', zh-cn: 单周期机器 }
    meaning:
      en: 'A processor that does each whole instruction in one long cycle.'
      zh-cn: '用一个长周期完成整条指令的处理器。'
  - name: { en: 'multi-cycle machine', zh-cn: 多周期机器 }
    meaning:
      en: 'A processor that does one instruction at a time, in several short cycles.'
      zh-cn: '一次只执行一条指令、每条用若干个短周期的处理器。'
  - name: { en: 'finite-state machine', zh-cn: 有限状态机 }
    meaning:
      en: 'Control that remembers which step it is at, and chooses the next from that and its inputs.'
      zh-cn: '记住当前所处的步骤，并据此和输入决定下一步的控制逻辑。'
pipelining:
  - name: { en: 'pipelining', zh-cn: 流水线 }
    meaning:
      en: 'Cutting a job into stages that work on different instructions at the same time.'
      zh-cn: '把工作切成若干级，让各级同时处理不同的指令。'
  - name: { en: 'stage', zh-cn: 流水级 }
    also: [流水段]
    meaning:
      en: 'One step of a pipeline: here IF (fetch), ID (decode), EX (execute), MEM (memory) or WB (write back).'
      zh-cn: '流水线中的一步，本书为 IF（取指）、ID（译码）、EX（执行）、MEM（访存）和 WB（写回）。'
  - name: { en: 'pipeline register', zh-cn: 流水线寄存器 }
    also: [流水寄存器, 级间寄存器, 锁存器]
    meaning:
      en: 'The register between two stages, also called a latch, which carries all that an instruction will need later.'
      zh-cn: '位于两级之间的寄存器，携带指令以后要用的一切。'
  - name: { en: 'timing diagram', zh-cn: 时空图 }
    also: [流水线图]
    meaning:
      en: 'A table that shows which stage each instruction is in during each cycle.'
      zh-cn: '表示每条指令在每个周期位于哪一级的表。'
  - name: { en: 'filling and draining', zh-cn: 填充与排空 }
    meaning:
      en: 'The first and last cycles of a run, in which some stages are empty.'
      zh-cn: '一次运行开头和结尾的几个周期，其间有些级是空的。'
  - name: { en: 'latency', zh-cn: 延迟 }
    also: [时延]
    meaning:
      en: 'The time that one instruction or operation takes from start to finish.'
      zh-cn: '一条指令或一次运算从开始到完成所用的时间。'
  - name: { en: 'throughput', zh-cn: 吞吐率 }
    also: [吞吐量]
    meaning:
      en: 'The number of instructions that finish in a unit of time.'
      zh-cn: '单位时间内完成的指令数。'
  - name: { en: 'CPI (cycles per instruction)', zh-cn: CPI（每条指令的周期数） }
    meaning:
      en: 'The cycles of a run divided by the instructions that it completed.'
      zh-cn: '一次运行的周期数除以完成的指令数。'
  - name: { en: 'IPC (instructions per cycle)', zh-cn: IPC（每周期指令数） }
    meaning:
      en: 'The inverse of CPI.'
      zh-cn: 'CPI 的倒数。'
hazards:
  - name: { en: 'hazard', zh-cn: 冒险 }
    also: [冲突]
    meaning:
      en: 'A situation in which the next instruction cannot go ahead in its usual cycle and still be right.'
      zh-cn: '下一条指令若按正常的周期推进就会出错的情形。'
  - name: { en: 'structural hazard', zh-cn: 结构冒险 }
    also: [资源冲突]
    meaning:
      en: 'Two instructions need the same piece of hardware in the same cycle.'
      zh-cn: '两条指令在同一个周期需要同一个硬件部件。'
  - name: { en: 'data hazard', zh-cn: 数据冒险 }
    meaning:
      en: 'A dependence that is close enough for the pipeline to use a wrong value unless it stalls or forwards.'
      zh-cn: '距离太近的相关，若不停顿或前递，流水线就会用错值。'
  - name: { en: 'dependence', zh-cn: 相关 }
    also: [依赖]
    meaning:
      en: 'Two instructions use the same register or word, and at least one writes it, so that their order matters.'
      zh-cn: '两条指令使用同一个寄存器或存储字，且至少一条要写它，因而先后次序不能颠倒。'
  - name: { en: 'RAW (read after write)', zh-cn: 写后读 }
    also: [真相关]
    meaning:
      en: 'A dependence in which an instruction reads what an earlier one writes.'
      zh-cn: '后面的指令读取前面的指令所写的值。'
  - name: { en: 'WAR (write after read)', zh-cn: 读后写 }
    also: [反相关]
    meaning:
      en: 'A dependence in which an instruction overwrites what an earlier one reads.'
      zh-cn: '后面的指令改写前面的指令所读的位置。'
  - name: { en: 'WAW (write after write)', zh-cn: 写后写 }
    also: [输出相关]
    meaning:
      en: 'A dependence in which two instructions write the same place, and the later value must remain.'
      zh-cn: '两条指令写同一个位置，最后留下的必须是后一条的值。'
  - name: { en: 'name dependence', zh-cn: 名相关 }
    also: [假相关]
    meaning:
      en: 'A WAR or WAW dependence: the two instructions share a register, but no value passes between them.'
      zh-cn: '即读后写或写后写相关：两条指令共用一个寄存器，但彼此之间并不传递数值。'
  - name: { en: 'older and younger', zh-cn: 较早与较晚 }
    meaning:
      en: 'Of two instructions in flight, the older is the one that was fetched first.'
      zh-cn: '流水线中的两条指令，先取指的那一条较早。'
  - name: { en: 'stale value', zh-cn: 旧值 }
    meaning:
      en: 'What an instruction reads from a register that an older one has yet to write.'
      zh-cn: '较早的指令还没来得及写入时，从寄存器读到的值。'
  - name: { en: 'distance', zh-cn: 距离 }
    meaning:
      en: 'How many instructions after the writer the reader comes; the very next is at distance 1.'
      zh-cn: '读寄存器的指令是写它的指令之后的第几条，紧接着的那一条距离为 1。'
  - name: { en: 'stall', zh-cn: 停顿 }
    also: [阻塞, 暂停]
    meaning:
      en: 'A cycle in which an instruction and those behind it stay where they are.'
      zh-cn: '一条指令及其后的指令在原地等待一个周期。'
  - name: { en: 'bubble', zh-cn: 气泡 }
    meaning:
      en: 'An empty slot that moves down the pipeline with control signals that change nothing.'
      zh-cn: '沿流水线前进的空位，它的控制信号不会改变任何状态。'
  - name: { en: 'nop', zh-cn: 空指令 }
    also: [空操作]
    meaning:
      en: 'An instruction that does nothing, but is fetched and counted like any other.'
      zh-cn: '什么也不做的指令，但和其他指令一样要取指，也计入指令数。'
  - name: { en: 'interlock', zh-cn: 互锁 }
    meaning:
      en: 'Hardware that stalls an instruction until its operands can be had.'
      zh-cn: '让指令停顿，直到能得到操作数为止的硬件机制。'
  - name: { en: 'hazard detection unit', zh-cn: 冒险检测单元 }
    meaning:
      en: 'The logic that compares registers’ numbers and decides when to stall.'
      zh-cn: '比较寄存器号、决定何时停顿的逻辑。'
  - name: { en: 'write-first register file', zh-cn: 先写后读的寄存器堆 }
    meaning:
      en: 'A register file in which a read sees the value that is written in the same cycle.'
      zh-cn: '能读到同一周期所写入的值的寄存器堆。'
forwarding:
  - name: { en: 'forwarding', zh-cn: 前递 }
    also: [转发, 旁路, 重定向, 前推]
    meaning:
      en: 'Sending a result straight to the instruction that needs it, before it reaches the register file; also called bypassing.'
      zh-cn: '不等结果写入寄存器堆，就直接把它送给需要它的指令。'
  - name: { en: 'bypass', zh-cn: 前递通路 }
    meaning:
      en: 'A wire along which a result is forwarded.'
      zh-cn: '用来前递结果的连线。'
  - name: { en: 'forwarding unit', zh-cn: 前递单元 }
    meaning:
      en: 'The logic that sets ForwardA and ForwardB, which choose where each of the ALU’s operands comes from.'
      zh-cn: '产生 ForwardA 和 ForwardB、为 ALU 的两个操作数选择来源的逻辑。'
  - name: { en: 'load-use hazard', zh-cn: 取数-使用冒险 }
    also: [加载-使用冒险]
    meaning:
      en: 'The instruction after a load needs its word, which costs a stall even with forwarding.'
      zh-cn: '取数指令的下一条就要用取来的字，即使有前递也得停顿。'
  - name: { en: 'instruction scheduling', zh-cn: 指令调度 }
    also: [指令重排]
    meaning:
      en: 'Reordering instructions so that they stall less and still mean the same.'
      zh-cn: '在不改变程序含义的前提下调整指令顺序，以减少停顿。'
control:
  - name: { en: 'control hazard', zh-cn: 控制冒险 }
    also: [分支冒险]
    meaning:
      en: 'The next instruction must be fetched before an earlier branch or jump has said which it is.'
      zh-cn: '前面的分支或跳转尚未确定下一条指令是哪一条，就已经需要取指。'
  - name: { en: 'resolving', zh-cn: 确定分支 }
    also: [分支解析]
    meaning:
      en: 'Finding out whether a branch is taken and where it goes, and steering fetch to match.'
      zh-cn: '得出分支是否跳转以及目标地址，并据此纠正取指。'
  - name: { en: 'squashed instruction', zh-cn: 作废的指令 }
    meaning:
      en: 'One that was fetched and then discarded, so that it changes nothing and is not counted.'
      zh-cn: '取进来之后又被丢弃的指令，它不改变任何状态，也不计入指令数。'
  - name: { en: 'register jump', zh-cn: 寄存器跳转 }
    also: [间接跳转]
    meaning:
      en: 'A jump whose target comes from a register, as in a return; a direct jump holds its target itself.'
      zh-cn: '目标地址取自寄存器的跳转，如函数返回；直接跳转的目标地址则写在指令中。'
  - name: { en: 'flush', zh-cn: 清空 }
    also: [冲刷]
    meaning:
      en: 'Turning the instructions that should not have been fetched into bubbles.'
      zh-cn: '把不该取进来的指令变成气泡。'
  - name: { en: 'branch penalty', zh-cn: 分支开销 }
    also: [分支延迟, 分支代价]
    meaning:
      en: 'The cycles that are lost when fetch went the wrong way after a branch.'
      zh-cn: '分支之后取错指令所损失的周期数。'
  - name: { en: 'delay slot', zh-cn: 延迟槽 }
    meaning:
      en: 'The place after a branch or a jump, whose instruction runs whether or not it is taken.'
      zh-cn: '紧跟在分支或跳转之后的位置，不论是否跳转，其中的指令都会执行。'
  - name: { en: 'conditional move', zh-cn: 条件传送 }
    meaning:
      en: 'An instruction that copies a register only if a condition holds, and so can replace a short branch.'
      zh-cn: '只在条件成立时才复制寄存器的指令，可以代替短小的分支。'
prediction:
  - name: { en: 'branch prediction', zh-cn: 分支预测 }
    also: [转移预测]
    meaning:
      en: 'Guessing a branch’s outcome so that fetch can go on before it resolves.'
      zh-cn: '猜测分支的结果，使取指不必等到分支确定。'
  - name: { en: 'misprediction', zh-cn: 预测错误 }
    also: [误预测]
    meaning:
      en: 'A guess whose direction or target turns out to be wrong.'
      zh-cn: '猜测的方向或目标地址与实际不符。'
  - name: { en: 'accuracy', zh-cn: 准确率 }
    meaning:
      en: 'The fraction of branches that are predicted rightly.'
      zh-cn: '预测正确的分支所占的比例。'
  - name: { en: 'static prediction', zh-cn: 静态预测 }
    meaning:
      en: 'Prediction by a fixed rule, such as that backward branches are taken.'
      zh-cn: '按固定规则预测，例如认为向后的分支都会跳转。'
  - name: { en: 'dynamic prediction', zh-cn: 动态预测 }
    meaning:
      en: 'Prediction from what branches have done earlier in the run.'
      zh-cn: '根据分支在本次运行中以往的表现来预测。'
  - name: { en: 'training', zh-cn: 训练 }
    meaning:
      en: 'Updating a predictor with a branch’s real outcome.'
      zh-cn: '用分支的实际结果更新预测器。'
  - name: { en: 'saturating counter', zh-cn: 饱和计数器 }
    meaning:
      en: 'A counter that goes up when a branch is taken and down when it is not, and stops at both ends.'
      zh-cn: '分支跳转时加一、不跳转时减一，到两端就不再变化的计数器。'
  - name: { en: 'hysteresis', zh-cn: 滞后 }
    meaning:
      en: 'A predictor’s reluctance to change its guess after a single surprise.'
      zh-cn: '预测器不因一次意外就改变预测的特性。'
  - name: { en: 'branch history table', zh-cn: 分支历史表 }
    also: [分支预测缓冲]
    meaning:
      en: 'A table of counters, indexed by some bits of a branch’s address.'
      zh-cn: '用分支地址的若干位作索引的计数器表。'
  - name: { en: 'aliasing', zh-cn: 别名 }
    also: [混叠]
    meaning:
      en: 'Two branches share one counter, and disturb each other’s predictions.'
      zh-cn: '两条分支共用一个计数器，相互干扰对方的预测。'
  - name: { en: 'branch target buffer (BTB)', zh-cn: 分支目标缓冲 }
    also: [转移目标缓冲]
    meaning:
      en: 'A small cache that gives fetch the target of a branch that it has met before.'
      zh-cn: '一个小型高速缓存，在取指时给出曾经遇到过的分支的目标地址。'
  - name: { en: 'tag', zh-cn: 标记 }
    also: [标签]
    meaning:
      en: 'The part of a buffer’s entry that says which address it belongs to.'
      zh-cn: '缓冲表项中说明它属于哪个地址的部分。'
  - name: { en: 'hit and miss', zh-cn: 命中与未命中 }
    meaning:
      en: 'A look-up that finds its entry, and one that does not.'
      zh-cn: '查找时找到了对应的表项，或没有找到。'
  - name: { en: 'fully associative', zh-cn: 全相联 }
    meaning:
      en: 'Said of a buffer in which any address may use any entry.'
      zh-cn: '任何地址都可以使用任何表项的缓冲组织方式。'
  - name: { en: 'LRU (least recently used)', zh-cn: 最近最少使用 }
    also: [最久未使用]
    meaning:
      en: 'The rule that replaces the entry that has gone unused the longest.'
      zh-cn: '淘汰最久没有用过的表项的替换规则。'
  - name: { en: 'thrashing', zh-cn: 抖动 }
    also: [颠簸]
    meaning:
      en: 'Entries keep replacing one another before they can be used again.'
      zh-cn: '表项还没来得及再次使用就被不断地相互替换。'
  - name: { en: 'global history', zh-cn: 全局历史 }
    meaning:
      en: 'The outcomes of the last few branches, whichever they were.'
      zh-cn: '最近几条分支的结果，不论它们是哪些分支。'
  - name: { en: 'correlating predictor', zh-cn: 相关预测器 }
    also: [两级预测器]
    meaning:
      en: 'A predictor that keeps several counters for a branch, and picks one by the global history.'
      zh-cn: '为每条分支设多个计数器，按全局历史从中选用一个的预测器。'
  - name: { en: 'gshare', zh-cn: gshare 预测器 }
    meaning:
      en: 'A predictor that indexes its counters by the XOR of the address and the global history.'
      zh-cn: '用分支地址与全局历史的异或作为计数器索引的预测器。'
  - name: { en: 'tournament predictor', zh-cn: 竞争预测器 }
    also: [锦标赛预测器]
    meaning:
      en: 'Two predictors, and a chooser that learns which to trust for each branch.'
      zh-cn: '由两个预测器和一个选择器组成，选择器学习对每条分支该信哪一个。'
exceptions:
  - name: { en: 'exception', zh-cn: 异常 }
    also: [例外]
    meaning:
      en: 'An event that makes the processor leave the program and run a handler.'
      zh-cn: '使处理器离开当前程序、转去执行处理程序的事件。'
  - name: { en: 'fault', zh-cn: 故障 }
    meaning:
      en: 'An exception that an instruction causes because it cannot be completed.'
      zh-cn: '指令无法完成而引发的异常。'
  - name: { en: 'interrupt', zh-cn: 中断 }
    meaning:
      en: 'A request for attention from a device, which has nothing to do with the current instruction.'
      zh-cn: '来自外设的服务请求，与当前的指令无关。'
  - name: { en: 'handler', zh-cn: 处理程序 }
    also: [服务程序]
    meaning:
      en: 'The code that runs when an exception or an interrupt is taken.'
      zh-cn: '响应异常或中断时执行的代码。'
  - name: { en: 'precise exception', zh-cn: 精确异常 }
    meaning:
      en: 'One at which every older instruction has completed, and no other has changed anything.'
      zh-cn: '响应时，更早的指令都已完成，其余指令都未改变任何状态的异常。'
  - name: { en: 'EPC (exception program counter)', zh-cn: 异常程序计数器 }
    meaning:
      en: 'The register that saves the address at which the program was left; RISC-V calls it `mepc`.'
      zh-cn: '保存程序被打断处地址的寄存器，RISC-V 中叫 `mepc`。'
  - name: { en: 'Cause register', zh-cn: 原因寄存器 }
    meaning:
      en: 'The register that tells a handler why it was entered; RISC-V calls it `mcause`.'
      zh-cn: '告诉处理程序因何进入的寄存器，RISC-V 中叫 `mcause`。'
  - name: { en: 'misaligned address', zh-cn: 未对齐地址 }
    meaning:
      en: 'An address that is not a multiple of the size of the data.'
      zh-cn: '不是数据长度整数倍的地址。'
  - name: { en: 'page fault', zh-cn: 缺页 }
    also: [页故障]
    meaning:
      en: 'An access to a page that is not in memory, which a handler can mend before the instruction runs again.'
      zh-cn: '访问的页不在内存中；处理程序把它调入后，可以重新执行该指令。'
  - name: { en: 'vectored interrupts', zh-cn: 向量中断 }
    meaning:
      en: 'Giving each cause a handler at an address of its own.'
      zh-cn: '每种原因的处理程序各有自己的入口地址。'
  - name: { en: 'pending', zh-cn: 待处理 }
    also: [挂起]
    meaning:
      en: 'Said of an interrupt that has been requested and not yet taken.'
      zh-cn: '指中断已经请求而尚未响应。'
  - name: { en: 'masking', zh-cn: 屏蔽 }
    meaning:
      en: 'Keeping an interrupt pending by forbidding it to be taken.'
      zh-cn: '禁止响应某个中断，使它保持待处理状态。'
  - name: { en: 'priority', zh-cn: 优先级 }
    meaning:
      en: 'The rank that decides which of several pending interrupts is taken first.'
      zh-cn: '决定多个待处理的中断中先响应哪一个的等级。'
  - name: { en: 'single-level interrupts', zh-cn: 单级中断 }
    meaning:
      en: 'A scheme in which a handler always finishes before another starts.'
      zh-cn: '一个处理程序结束之后才会开始另一个的方式。'
  - name: { en: 'nested interrupts', zh-cn: 中断嵌套 }
    also: [多重中断, 多级中断]
    meaning:
      en: 'A scheme in which a request of higher priority may interrupt a handler.'
      zh-cn: '允许优先级更高的请求打断处理程序的方式。'
  - name: { en: 'memory-mapped device', zh-cn: 内存映射外设 }
    also: [统一编址的外设]
    meaning:
      en: 'A device whose registers are reached by ordinary loads and stores.'
      zh-cn: '用普通的取数和存数指令访问其寄存器的外设。'
  - name: { en: 'kernel mode', zh-cn: 内核态 }
    also: [核心态, 管态]
    meaning:
      en: 'The privileged state in which handlers run.'
      zh-cn: '处理程序运行时所处的特权状态。'
performance:
  - name: { en: 'frequency', zh-cn: 主频 }
    also: [时钟频率]
    meaning:
      en: 'The number of clock cycles in a second.'
      zh-cn: '每秒的时钟周期数。'
  - name: { en: 'speed-up', zh-cn: 加速比 }
    meaning:
      en: 'The old time divided by the new time, for the same work.'
      zh-cn: '完成同样的工作，原来的时间与新的时间之比。'
  - name: { en: 'MIPS rating', zh-cn: 每秒百万条指令 }
    meaning:
      en: 'Millions of instructions a second, a rate that ignores how many instructions a program needs.'
      zh-cn: '一种速率指标，它没有考虑程序需要多少条指令。'
  - name: { en: 'latch overhead', zh-cn: 锁存开销 }
    meaning:
      en: 'The time that a pipeline register and clock skew add to every cycle.'
      zh-cn: '流水线寄存器和时钟偏斜给每个周期增加的时间。'
  - name: { en: 'instruction mix', zh-cn: 指令比例 }
    also: [指令混合比]
    meaning:
      en: 'The share of each class among the instructions that a program executes.'
      zh-cn: '各类指令在程序执行的全部指令中所占的份额。'
  - name: { en: 'Amdahl’s law', zh-cn: Amdahl 定律 }
    also: [阿姆达尔定律]
    meaning:
      en: 'An improvement can save no more than the time that the improved part was taking.'
      zh-cn: '一项改进所能节省的时间，不会超过被改进部分原来占用的时间。'
  - name: { en: 'benchmark', zh-cn: 基准测试程序 }
    meaning:
      en: 'A program chosen to stand for real work when machines are compared.'
      zh-cn: '比较机器时用来代表实际工作的程序。'
multi-unit:
  - name: { en: 'functional unit', zh-cn: 功能部件 }
    also: [功能单元]
    meaning:
      en: 'The hardware for one kind of operation, such as a multiplier or a floating-point adder.'
      zh-cn: '完成某一类运算的硬件，如乘法器、浮点加法器。'
  - name: { en: 'initiation interval', zh-cn: 启动间隔 }
    also: [重复间隔]
    meaning:
      en: 'The cycles that must pass between two operations entering a unit; 1 if it is fully pipelined.'
      zh-cn: '相继两次运算进入同一部件至少要相隔的周期数，完全流水化时为 1。'
  - name: { en: 'issue', zh-cn: 发射 }
    also: [流出]
    meaning:
      en: 'Letting a decoded instruction go on towards its unit.'
      zh-cn: '让译码后的指令进入通往功能部件的下一步。'
  - name: { en: 'result bus', zh-cn: 结果总线 }
    meaning:
      en: 'The path to the register file’s write port, which carries one result in a cycle.'
      zh-cn: '通往寄存器堆写端口的通路，每个周期传送一个结果。'
  - name: { en: 'out-of-order completion', zh-cn: 乱序完成 }
    meaning:
      en: 'A quick instruction writes its result before a slow one that was issued earlier.'
      zh-cn: '较快的指令先于更早发射的慢指令写回结果。'
  - name: { en: 'imprecise exception', zh-cn: 不精确异常 }
    also: [非精确异常]
    meaning:
      en: 'One at which the state matches no single point in the program, as when a younger instruction has already written its result.'
      zh-cn: '响应时的状态不对应程序中任何一点的异常，例如较晚的指令已经写回了结果。'
multiple-issue:
  - name: { en: 'multiple issue', zh-cn: 多发射 }
    also: [多流出]
    meaning:
      en: 'Starting more than one instruction in a cycle.'
      zh-cn: '一个周期启动不止一条指令。'
  - name: { en: 'issue packet', zh-cn: 发射包 }
    meaning:
      en: 'The instructions that a statically scheduled machine issues together.'
      zh-cn: '静态多发射的机器同时发射的一组指令。'
  - name: { en: 'superscalar', zh-cn: 超标量 }
    meaning:
      en: 'Said of a processor whose hardware decides which instructions to issue together.'
      zh-cn: '指由硬件决定哪些指令一起发射的处理器。'
  - name: { en: 'VLIW (very long instruction word)', zh-cn: 超长指令字 }
    meaning:
      en: 'A design in which the compiler packs several operations into each instruction.'
      zh-cn: '由编译器把多个操作打包成一条指令的设计。'
  - name: { en: 'loop unrolling', zh-cn: 循环展开 }
    meaning:
      en: 'Writing several passes of a loop as one, for fewer branches and more freedom to schedule.'
      zh-cn: '把循环的几遍合写成一遍，以减少分支，并给调度留出余地。'
  - name: { en: 'register renaming', zh-cn: 寄存器重命名 }
    also: [寄存器换名]
    meaning:
      en: 'Giving each result a place of its own, which removes WAR and WAW dependences.'
      zh-cn: '给每个结果分配单独的存放位置，从而消除读后写和写后写相关。'
  - name: { en: 'out-of-order execution', zh-cn: 乱序执行 }
    meaning:
      en: 'Executing each instruction when its operands are ready, rather than in program order.'
      zh-cn: '操作数就绪即执行，而不拘泥于程序中的顺序。'
  - name: { en: 'reservation station', zh-cn: 保留站 }
    meaning:
      en: 'A place where an issued instruction waits for its operands and its unit.'
      zh-cn: '已发射的指令等待操作数和功能部件的地方。'
  - name: { en: 'common data bus (CDB)', zh-cn: 公共数据总线 }
    meaning:
      en: 'The bus that broadcasts each result to everything that is waiting for it.'
      zh-cn: '把每个结果广播给所有等待者的总线。'
  - name: { en: 'reorder buffer (ROB)', zh-cn: 重排序缓冲 }
    also: [再定序缓冲]
    meaning:
      en: 'The queue that holds results until their instructions can commit in program order.'
      zh-cn: '暂存结果，直到指令能按程序顺序提交为止的队列。'
  - name: { en: 'commit', zh-cn: 提交 }
    also: [退休, 确认]
    meaning:
      en: 'Making an instruction’s result permanent, once nothing older can cancel it.'
      zh-cn: '在更早的指令不可能再使它作废之后，让一条指令的结果正式生效。'
  - name: { en: 'speculation', zh-cn: 推测执行 }
    also: [前瞻执行, 猜测执行]
    meaning:
      en: 'Executing instructions before it is known that they should run, in a way that can be undone.'
      zh-cn: '在确知指令应当执行之前，就以可撤销的方式执行它。'
  - name: { en: 'instruction-level parallelism', zh-cn: 指令级并行 }
    meaning:
      en: 'The overlap that is possible among the instructions of one program.'
      zh-cn: '一个程序的各条指令之间可能的重叠。'
  - name: { en: 'data-level parallelism', zh-cn: 数据级并行 }
    meaning:
      en: 'Doing one operation on many pieces of data at once.'
      zh-cn: '同时对许多数据做同一种运算。'
  - name: { en: 'thread-level parallelism', zh-cn: 线程级并行 }
    meaning:
      en: 'Running several streams of instructions at once.'
      zh-cn: '同时运行多个指令流。'
testing:
  - name: { en: 'memory image', zh-cn: 存储器映像 }
    also: [内存镜像]
    meaning:
      en: 'A file that lists the words with which a memory starts.'
      zh-cn: '列出存储器初始内容的文件。'
  - name: { en: 'pseudo-instruction', zh-cn: 伪指令 }
    also: [宏指令]
    meaning:
      en: 'A line of assembly that the assembler replaces by one or more real instructions.'
      zh-cn: '由汇编器替换为一条或几条真实指令的汇编语句。'
  - name: { en: 'reference trace', zh-cn: 参考轨迹 }
    meaning:
      en: 'A record of what a correct machine does, with which your own is compared.'
      zh-cn: '正确的机器的运行记录，用来与你的机器比对。'
  - name: { en: 'self-checking program', zh-cn: 自检程序 }
    meaning:
      en: 'A test that examines its own results, and reports whether they are right.'
      zh-cn: '自行检查结果并报告对错的测试程序。'
