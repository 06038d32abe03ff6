; An 8K BASIC ROM for the ZX81.
;
; Throughout: IY points at the system variables, and IX and AF' belong to the
; display. BC', DE' and HL' are scratch, and no "Uses" line lists them. A
; routine with no such line may change AF, BC, DE and HL.

        include "macros.asm"
        include "characters.asm"
        include "variables.asm"
        include "map.asm"

        include "system/restarts.asm"
        include "system/stack.asm"
        include "system/keyboard.asm"
        include "system/display.asm"
        include "system/tape.asm"
        include "system/start.asm"
        include "system/memory.asm"

        include "screen/position.asm"
        include "screen/print.asm"
        include "screen/rows.asm"
        include "screen/plot.asm"
        include "screen/font.asm"

        include "numbers/format.asm"
        include "numbers/calculator.asm"
        include "numbers/sums.asm"
        include "numbers/products.asm"
        include "numbers/parse.asm"
        include "numbers/functions.asm"
        include "numbers/powers.asm"
        include "numbers/trigonometry.asm"

        include "editor/lines.asm"
        include "editor/keys.asm"
        include "editor/entry.asm"
        include "editor/listing.asm"

        include "interpreter/run.asm"
        include "interpreter/syntax.asm"
        include "interpreter/expression.asm"
        include "interpreter/lookup.asm"
        include "interpreter/arrays.asm"
        include "interpreter/strings.asm"
        include "interpreter/assign.asm"
        include "interpreter/jumps.asm"
        include "interpreter/flow.asm"
        include "interpreter/loops.asm"
        include "interpreter/statements.asm"

        after $0000             ; leaving the last stretch checks that it fits
