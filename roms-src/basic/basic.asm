; A BASIC for the Z80, compatible with BBC BASIC, in five memory layouts.
; Assemble it with MACHINE set to one of the numbers in layout/layout.asm.
; docs/interpreter.md is a tour of how it works.

; Names and macros: nothing here makes code.
        include "macros.asm"
        include "tokens.asm"
        include "layout/layout.asm"
        include "values.asm"
        include "flow/frames.asm"
        include "layout/macros.asm"
        include "sites/lookup.asm"

        org ROM_BASE
        if HAS_RESTARTS
        jp start_machine
        include "system/restarts.asm"
start_machine:
        include "os/boot.asm"
        else
        include "os/boot.asm"
        include "system/restarts.asm"
        endif

; Small files fill what is left of the first page. CP/M leaves less of it.
        if MACHINE = MACHINE_CPM
        include "flow/choices.asm"
        include "expression/results.asm"
        include "files/ports.asm"
        else
        include "flow/text.asm"
        include "flow/skipping.asm"
        endif

; The pages that are indexed by a single byte.
        include "expression/classes.asm"
        include "flow/handlers.asm"
        include "expression/site_page.asm"

        if MACHINE = MACHINE_CPM
        include "flow/text.asm"
        include "flow/skipping.asm"
        else
        include "flow/choices.asm"
        include "expression/results.asm"
        endif

        include "expression/evaluate.asm"
        include "expression/items.asm"
        include "expression/constants.asm"
        include "expression/arithmetic.asm"
        include "expression/comparison.asm"

        include "sites/cache.asm"
        include "sites/stores.asm"

        include "variables/records.asm"
        include "variables/references.asm"
        include "variables/values.asm"
        include "variables/assignment.asm"
        include "variables/arrays.asm"
        include "variables/dim.asm"

        include "strings/accumulator.asm"
        include "strings/operators.asm"
        include "strings/functions.asm"

        include "flow/statements.asm"
        include "flow/lines.asm"
        include "flow/line_index.asm"
        include "flow/branches.asm"
        include "flow/loops.asm"
        include "flow/calls.asm"
        include "flow/unwind.asm"
        include "flow/locals.asm"
        include "flow/errors.asm"
        include "flow/data.asm"

        if HAS_VERSION_5
        include "variables/aliases.asm"
        include "variables/swap.asm"
        include "strings/slices.asm"
        include "flow/blocks.asm"
        include "flow/while.asm"
        include "flow/references.asm"
        endif

        include "console/output.asm"
        include "console/print.asm"
        include "console/input.asm"

        include "system/run.asm"
        include "system/memory.asm"

        include "numbers/numbers.asm"
        include "layout/routines.asm"
        if HAS_VERSION_5
        include "matrices/matrices.asm"
        endif
        include "editor/editor.asm"
        include "assembler/assembler.asm"
        include "os/os.asm"
        include "files/files.asm"
        include "graphics/graphics.asm"

image_end:
        assert (image_end - ROM_BASE) <= ROM_LIMIT
        assert (private_cursor - PRIVATE_BASE) <= PRIVATE_SIZE
