; The cells of Acorn's workspace that statements keep in their own way. The routines
; are those of layout/russell/state.asm.

start_workspace:
        ld a,0 - WIDTH_BIAS
        ld (PRINT_WIDTH),a
        ret

; An error also ends TRACE and restores the DATA pointer.
note_error:
        ld (ERROR_POINTER),hl
        xor a
        ld (TRACE_FLAG),a

restore_to_start:
        call get_page
        ld (DATA_POINTER),hl
        ret

restore_to_line:
        if BASIC_IV
        dec hl
        else
        ld de,LINE_TEXT
        add hl,de
        endif
        ld (DATA_POINTER),hl
        ret

function_err:
        ld hl,(ERROR_POINTER)
        ld a,(hl)
        jp return_byte

; Messages hold keywords as tokens.
print_report:
        ld hl,(ERROR_POINTER)
_next:
        inc hl
        ld a,(hl)
        or a
        ret z
        if BASIC_IV
        cp TOKEN_MISSING
        jr nz,_token
        push hl
        ld hl,_missing
        call print_text
        pop hl
        jr _next
_missing:
        db "Missing ", 0
        endif
_token:
        call print_token
        jr _next

; Print A, after a new line if COUNT has passed WIDTH.
; Uses: AF
print_char:
        push hl
        push af
        ld hl,PRINT_COUNT
        sub CR
        jr z,_count
        ld a,(PRINT_WIDTH)
        cp (hl)
        call c,print_newline
        ld a,(hl)
        inc a
_count:
        ld (hl),a
        pop af
        pop hl
        jp os_write_char

input_mark:
        db "?", 0

trace_below:
        ld (TRACE_LIMIT),hl
        jr start_trace
trace_all:
        ld a,$FF
        ld (TRACE_LIMIT + 1),a
start_trace:
        ld a,$FF
        jr set_trace_flag
trace_none:
        xor a
set_trace_flag:
        ld (TRACE_FLAG),a
        jp end_statement

; A store may also have set the Escape flag.
is_guarded_workspace:
        ld hl,ESCAPE_FLAG
        bit 7,(hl)
        jr z,_no_escape
        ld (hl),0
        jp error_escape
_no_escape:
        ld hl,0 - (PROGRAM_PAGE + 1)
        add hl,de
        ccf
        ret c
        ld hl,VARIABLE_HEADS - 1
        sbc hl,bc
        ret nc
        ld a,d
        cp high (VARIABLE_HEADS + HEADS_SIZE)
        ret

        if BASIC_IV
; BASIC IV lists its arithmetic routines at the end of page 7, and then the places of
; two of its work cells.
list_arithmetic:
        ld hl,_table
        ld de,ARITHMETIC_TABLE
        ld bc,16
        ldir
        ret
_table:
        dw function_sqr, number_divide, number_multiply, number_add, number_negate
        dw load_value, store_value
        db $4A, $2E
        endif

; MODE moves HIMEM to where a BBC Micro's screen would start, so that programs find
; the memory that they expect above it.
; In:   L = the mode
; Uses: AF, DE
make_room_for_screen:
        push hl
        ld hl,(STACK_POINTER)
        ld de,(STACK_BASE)
        or a
        sbc hl,de
        jp nz,error_bad_mode
        pop hl
        push hl
        ld a,l
        if BASIC_IV
        cp SHADOW_MODES
        ld h,high ROM_BASE
        jr nc,_found
        endif
        and 7
        ld e,a
        ld d,0
        ld hl,_screen_pages
        add hl,de
        ld h,(hl)
_found:
        ld l,0
        ld de,(PROGRAM_TOP)
        call is_below_de
        call nc,is_below_heap_top
        jp c,error_bad_mode
        ld (STACK_BASE),hl
        ld (STACK_POINTER),hl
        pop hl
        ret
_screen_pages:
        db $30, $30, $30, $40, $58, $58, $60, $7C

SHADOW_MODES    equ 128                 ; a Master keeps these screens in other RAM
