; The boundaries of the program, the heap and the stack.

; Empty the heap, which then starts at the end of the program.
clear_variables:
        ld hl,(PROGRAM_TOP)
        ld (HEAP_BASE),hl
        call restore_to_start

; Empty the heap where it is.
clear_heap:
        ld hl,(HEAP_BASE)
        ld (HEAP_TOP),hl
        ld hl,VARIABLE_HEADS
        ld bc,HEADS_SIZE
        call fill_with_zeros
        heap_cleared
        call watch_new_heap
        jp forget_sites

        if HAS_RESTARTS
test_depth:
        check_depth
        ret
        endif

statement_clear:
        check_end
        call clear_variables
        clear_empties_stack
        jp end_statement

function_page:
        call get_page
        jp return_word

statement_set_page:
        call assigned_integer
        ld a,h
        ld (PROGRAM_PAGE),a
        call forget_sites
        jp end_statement

function_top:
        ld a,(iy+0)
        cp 'P'
        jp nz,error_bad_operand
        inc iy
        ld hl,(PROGRAM_TOP)
        jp return_word

function_lomem:
        ld hl,(HEAP_BASE)
        jp return_word

statement_set_lomem:
        call assigned_integer
        ld (HEAP_BASE),hl
        call clear_heap
        jp end_statement

function_end:
        ld hl,(HEAP_TOP)
        jp return_word

function_himem:
        ld hl,(STACK_BASE)
        jp return_word

statement_set_himem:
        call assigned_integer
        check_new_himem
        ld (STACK_BASE),hl
        move_stack
        jp end_statement
