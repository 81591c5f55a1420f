// The control unit, for a dozen or so instructions of RV32I or of MIPS32. Any other word does nothing.
`define ADD 3'd0
`define SUB 3'd1
`define AND 3'd2
`define OR  3'd3
`define SLT 3'd4
`define SLL 3'd5

module decoder #(parameter MIPS = 0) (
  input      [31:0] word, pc,
  output reg [4:0]  source_a, source_b, dest,   // a source that is not read is register 0
  output reg [31:0] imm, target,
  output reg [2:0]  operation,
  output reg        uses_imm, writes, loads, stores, branches, if_unequal, jumps, by_register
);
  wire [5:0] major = word[31:26], minor = word[5:0];
  wire [6:0] opcode = word[6:0];
  wire [2:0] funct3 = word[14:12];
  wire [31:0] next = pc + 4;

  always @* begin
    {source_a, source_b, operation, uses_imm, writes, loads, stores, branches, jumps, by_register} = 0;
    if (MIPS) begin
      dest = word[20:16];
      imm = {{16{word[15]}}, word[15:0]};
      target = next + (imm << 2);
      if_unequal = major[0];
      source_a = word[25:21];
      case (major)
        6'h00: begin
          source_b = word[20:16]; dest = word[15:11]; writes = 1;
          case (minor)
            6'h00: begin operation = `SLL; uses_imm = 1; imm = word[10:6]; end
            6'h08: begin writes = 0; jumps = 1; by_register = 1; imm = 0; end
            6'h23: operation = `SUB;
            6'h24: operation = `AND;
            6'h25: operation = `OR;
            6'h2a: operation = `SLT;
          endcase
        end
        6'h02, 6'h03: begin
          source_a = 0; jumps = 1; writes = major[0]; dest = 31;
          target = {next[31:28], word[25:0], 2'b00};
        end
        6'h04, 6'h05: begin source_b = word[20:16]; branches = 1; end
        6'h09: begin uses_imm = 1; writes = 1; end
        6'h0d: begin uses_imm = 1; writes = 1; operation = `OR; imm = word[15:0]; end
        6'h0f: begin uses_imm = 1; writes = 1; imm = {word[15:0], 16'b0}; end
        6'h23: begin uses_imm = 1; writes = 1; loads = 1; end
        6'h2b: begin source_b = word[20:16]; uses_imm = 1; stores = 1; end
      endcase
    end else begin
      dest = word[11:7];
      imm = {{20{word[31]}}, word[31:20]};
      target = pc + {{20{word[31]}}, word[7], word[30:25], word[11:8], 1'b0};
      if_unequal = funct3[0];
      source_a = word[19:15];
      case (opcode)
        7'h33: begin
          source_b = word[24:20]; writes = 1;
          operation = funct3 == 7 ? `AND : funct3 == 6 ? `OR : funct3 == 2 ? `SLT : word[30] ? `SUB : `ADD;
        end
        7'h13: begin uses_imm = 1; writes = 1; end
        7'h37: begin source_a = 0; uses_imm = 1; writes = 1; imm = {word[31:12], 12'b0}; end
        7'h03: begin uses_imm = 1; writes = 1; loads = 1; end
        7'h23: begin source_b = word[24:20]; uses_imm = 1; stores = 1; imm[4:0] = word[11:7]; end
        7'h63: begin source_b = word[24:20]; branches = 1; end
        7'h6f: begin
          source_a = 0; jumps = 1; writes = 1;
          target = pc + {{12{word[31]}}, word[19:12], word[20], word[30:21], 1'b0};
        end
        7'h67: begin jumps = 1; by_register = 1; writes = 1; end
      endcase
    end
  end
endmodule
