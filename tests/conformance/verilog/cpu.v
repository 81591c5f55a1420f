// A five-stage pipeline with forwarding, a load-use stall, and transfers that resolve in EX.
// It shares nothing with the engine. Each `bug_` line, set by a plusarg, builds in one classic mistake.
module cpu #(parameter MIPS = 0) (input clk, input rst_n);
  reg bug_ex_mem_b, bug_mem_wb_a, bug_priority, bug_zero, bug_write_check, bug_store_data, bug_load_use,
      bug_bubble, bug_hold_pc, bug_register_file, bug_flush, bug_unsigned;
  initial begin
    bug_ex_mem_b      = $test$plusargs("no-ex-mem-b");
    bug_mem_wb_a      = $test$plusargs("no-mem-wb-a");
    bug_priority      = $test$plusargs("older-wins");
    bug_zero          = $test$plusargs("forward-zero");
    bug_write_check   = $test$plusargs("ignore-regwrite");
    bug_store_data    = $test$plusargs("raw-store-data");
    bug_load_use      = $test$plusargs("no-load-use");
    bug_bubble        = $test$plusargs("no-bubble");
    bug_hold_pc       = $test$plusargs("pc-runs-on");
    bug_register_file = $test$plusargs("read-first");
    bug_flush         = $test$plusargs("flush-one");
    bug_unsigned      = $test$plusargs("unsigned-slt");
  end

  reg [31:0] rom [0:1023];
  reg [31:0] ram [0:1023];
  reg [31:0] registers [0:31];

  reg [31:0] if_pc;
  reg [31:0] id_pc, id_word;
  reg [31:0] ex_pc, ex_a, ex_b, ex_imm, ex_target;
  reg [4:0]  ex_source_a, ex_source_b, ex_dest;
  reg [2:0]  ex_operation;
  reg        ex_uses_imm, ex_writes, ex_loads, ex_stores, ex_branches, ex_if_unequal, ex_jumps, ex_by_register;
  reg [31:0] mem_pc, mem_addr, mem_wdata;
  reg [4:0]  mem_dest;
  reg        mem_writes, mem_loads, mem_we;
  reg [31:0] wb_pc, wb_data;
  reg [4:0]  wb_rd;
  reg        wb_regwrite;

  // ID
  wire [4:0]  source_a, source_b, dest;
  wire [31:0] imm, target;
  wire [2:0]  operation;
  wire        uses_imm, writes, loads, stores, branches, if_unequal, jumps, by_register;
  decoder #(MIPS) control (id_word, id_pc, source_a, source_b, dest, imm, target, operation,
                           uses_imm, writes, loads, stores, branches, if_unequal, jumps, by_register);

  wire through = wb_regwrite && !bug_register_file;
  wire [31:0] read_a = source_a == 0 ? 0 : through && wb_rd == source_a ? wb_data : registers[source_a];
  wire [31:0] read_b = source_b == 0 ? 0 : through && wb_rd == source_b ? wb_data : registers[source_b];
  wire stall = !bug_load_use && ex_loads && ex_dest != 0 && (ex_dest == source_a || ex_dest == source_b);

  // EX
  wire mem_offers = (mem_writes || bug_write_check && mem_we) && (mem_dest != 0 || bug_zero);
  wire wb_offers = wb_regwrite && (wb_rd != 0 || bug_zero);
  wire young_a = mem_offers && mem_dest == ex_source_a;
  wire young_b = mem_offers && mem_dest == ex_source_b && !bug_ex_mem_b;
  wire old_a = wb_offers && wb_rd == ex_source_a && !bug_mem_wb_a;
  wire old_b = wb_offers && wb_rd == ex_source_b;
  wire [1:0] forward_a = young_a && !(old_a && bug_priority) ? 2'b10 : {1'b0, old_a};
  wire [1:0] forward_b = young_b && !(old_b && bug_priority) ? 2'b10 : {1'b0, old_b};
  wire [31:0] a = forward_a[1] ? mem_addr : forward_a[0] ? wb_data : ex_a;
  wire [31:0] b = forward_b[1] ? mem_addr : forward_b[0] ? wb_data : ex_b;
  wire [31:0] alu_b = ex_uses_imm ? ex_imm : b;

  reg [31:0] alu;
  always @*
    case (ex_operation)
      `SUB: alu = a - alu_b;
      `AND: alu = a & alu_b;
      `OR:  alu = a | alu_b;
      `SLT: alu = bug_unsigned ? a < alu_b : $signed(a) < $signed(alu_b);
      `SLL: alu = b << ex_imm[4:0];
      default: alu = a + alu_b;
    endcase
  wire flush = ex_jumps || ex_branches && (a != b) == ex_if_unequal;
  wire [31:0] redirect = ex_by_register ? (a + ex_imm) & ~32'd1 : ex_target;

  // Only the PC and the control lines are reset, so the log begins with unknown values, as a student's does.
  always @(posedge clk) begin
    if (!rst_n) if_pc <= 0;
    else if (flush) if_pc <= redirect;
    else if (!stall || bug_hold_pc) if_pc <= if_pc + 4;

    if (!rst_n || flush) id_word <= MIPS ? 32'h0 : 32'h13;
    else if (!stall) {id_pc, id_word} <= {if_pc, rom[if_pc[11:2]]};

    {ex_pc, ex_a, ex_b, ex_imm, ex_target} <= {id_pc, read_a, read_b, imm, target};
    {ex_source_a, ex_source_b, ex_dest, ex_operation} <= {source_a, source_b, dest, operation};
    {ex_uses_imm, ex_if_unequal, ex_by_register} <= {uses_imm, if_unequal, by_register};
    if (!rst_n || flush && !bug_flush || stall && !bug_bubble)
      {ex_writes, ex_loads, ex_stores, ex_branches, ex_jumps} <= 0;
    else
      {ex_writes, ex_loads, ex_stores, ex_branches, ex_jumps} <= {writes, loads, stores, branches, jumps};

    {mem_pc, mem_dest} <= {ex_pc, ex_dest};
    mem_addr <= ex_jumps ? ex_pc + 4 : alu;
    mem_wdata <= bug_store_data ? ex_b : b;
    {mem_writes, mem_loads, mem_we} <= rst_n ? {ex_writes, ex_loads, ex_stores} : 3'b0;

    if (mem_we) ram[mem_addr[11:2]] <= mem_wdata;
    {wb_pc, wb_rd} <= {mem_pc, mem_dest};
    wb_data <= mem_loads ? ram[mem_addr[11:2]] : mem_addr;
    wb_regwrite <= rst_n && mem_writes;

    if (wb_regwrite) registers[wb_rd] <= wb_data;
  end
endmodule
