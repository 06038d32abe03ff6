; The inline Z80 assembler, and the two ways to run its code.

        include "assembler/statements.asm"
        include "assembler/patterns.asm"
        include "assembler/instruction_set.asm"
        include "assembler/instruction.asm"
        include "assembler/operands.asm"
        include "assembler/call.asm"
