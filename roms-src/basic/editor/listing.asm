; Turning program text back into characters, for LIST, EDIT and SAVE.
;
; The characters go to a "writer": a routine at IX that takes one in A and
; keeps every other register.

LINE_NUMBER_WIDTH equ 5

; Bits of scan_byte's state.
IN_QUOTES       equ 0
IN_REMARK       equ 2

; LIST [range] [IF text], and LISTO n
command_list:
        ld a,(iy+0)
        cp 'O'
        jr z,set_list_options
        ld hl,0
        ld (NESTING),hl
        call read_lines_to_list
_line:
        call line_up_to
        ret c
        call check_escape
        push bc
        push hl
        call line_matches
        pop hl
        push hl
        call z,list_line
        pop hl
        call line_after
        pop bc
        jr _line

        private NESTING, 2

set_list_options:
        inc iy
        restart evaluate_integer
        end_of_command
        ld a,l
        jp store_list_options

; Read the arguments of LIST or EDIT.
; Out:  HL = the first line, BC = the last line's number; IY = the text to
;       look for, or a CR
read_lines_to_list:
        ld de,MAX_LINE_NUMBER
        call read_range
        push de
        push hl
        call read_list_filter
        call find_top
        pop de
        call find_line
        pop bc
        ret

; Z if the line at HL holds the bytes from IY up to a CR.
; Uses: AF, DE, HL
line_matches:
        inc hl
        inc hl
_next_place:
        inc hl
        push iy
        pop de
        push hl
_compare:
        ld a,(de)
        cp CR
        jr z,_compared
        cp (hl)
        inc de
        inc hl
        jr z,_compare
_compared:
        pop hl
        ret z
        ld a,(hl)
        cp CR
        jr nz,_next_place
        or a
        ret

; Print the line at HL, laid out as LISTO asks.
list_line:
        push hl
        call line_number
        ex de,hl
        ld a,LINE_NUMBER_WIDTH
        call print_decimal
        ex de,hl
        call measure_indent
        ld b,a
        ld a,(LIST_OPTIONS)
        rra                     ; bit 0 asks for one more space
        ld a,b
        adc a,b
        call print_spaces
        pop hl
        ld ix,print_char
        call write_listed_text
        jp print_newline

; Write the line at HL in the form in which it would be typed.
; Out:  HL = the next line, or the end marker and Z
; Uses: AF, DE
write_line:
        push bc
        push hl
        call line_number
        call write_number
        if IS_ACORN = 0
        ld a,' '
        call write_character
        endif
        call write_listed_text
        pop hl
        call line_after
        pop bc
        ret

; Write the text of the line at HL.
; Uses: AF, BC, DE, HL
write_listed_text:
        call start_scan
_next:
        ld a,(hl)
        cp CR
        ret z
        call write_next
        jr _next

; Write the character, keyword or line number at HL.
; In:   BC = scan_byte's state
; Out:  HL = past it
; Uses: AF, DE
write_next:
        call scan_byte
        jr c,write_character
        cp TOKEN_LINE_NUMBER
        jr nz,write_token
        call read_reference

; Write DE in decimal.
; Uses: AF, DE
write_number:
        push bc
        push hl
        ld hl,-1
        ex de,hl
        ld bc,-10
_divide:
        inc de
        add hl,bc
        jr c,_divide
        ld a,d
        or e
        call nz,write_number
        ld a,l
        add a,'0' + 10
        pop hl
        pop bc
write_character:
run_routine_at_ix:
        jp (ix)

; Decode the line number that follows TOKEN_LINE_NUMBER.
; In:   HL = its three bytes
; Out:  DE = the number; HL = past them
; Uses: AF
read_reference:
        push hl
        ex (sp),iy
        call decode_line_number
        ex (sp),iy
        pop hl
        ret

        if IS_ACORN
; Print a byte of an error's message: its keyword, or the character itself.
; Uses: AF
print_token:
        push ix
        ld ix,print_char
        call write_token
        pop ix
        ret
        endif

; Write a byte of program text: its keyword, or the character itself.
; Uses: AF
write_token:
        cp '~' + 1
        jr nc,_token
        cp ' '
        jr nc,write_character
_token:
        push bc
        push de
        push hl
        ld d,a
        sub TOKEN_SET_PTR
        cp TOKEN_SET_HIMEM - TOKEN_SET_PTR + 1
        jr nc,_search
        res 6,d                 ; PAGE= is spelt as PAGE
_search:
        ld hl,keyword_table
        ld a,FIRST_INITIAL - 1
_group:
        inc a
        cp LAST_INITIAL + 1
        jr z,_no_keyword
        push af
        ld a,(hl)
        inc hl
        add a,l
        ld e,a
_entry:
        ld a,l
        cp e
        jr z,_next_group
        push hl
        call finish_entry
        ld a,b
        cp d
        jr z,_found
        pop af
        jr _entry
_next_group:
        pop af
        jr _group
_no_keyword:
        ld a,d
        call write_character
        jr _written
_found:
        pop hl
        pop af
_letter:
        call write_character
        ld a,(hl)
        inc hl
        cp ' '
        jr c,_written
        cp FIRST_TRAITS
        jr c,_letter
_written:
        pop hl
        pop de
        pop bc
        ret

; Get ready to call scan_byte on the line at HL.
; Out:  HL = its text; BC = the state
start_scan:
        ld bc,LINE_TEXT
        add hl,bc
        ld c,':'
        ret

; Take the next byte of a line, and tell code from strings and remarks.
; In:   HL = text; B = state; C = the latest code that was not a space
; Out:  A = the byte; Z at the end of the line; carry if it is not code;
;       D = the code before it
scan_byte:
        ld a,(hl)
        cp CR
        ret z
        inc hl
        cp '"'
        jr nz,_classify
        inc b
        res 1,b                 ; flips IN_QUOTES
_classify:
        inc b
        dec b
        scf
        ret nz
        ld d,c
        cp ' '
        jr z,_code
        ld c,a
        cp TOKEN_REM
        jr z,_remark
        ld a,d
        cp ':'
        ld a,c
        jr nz,_code
        cp TOKEN_DATA
        jr z,_remark
        cp '*'
        jr nz,_code
_remark:
        set IN_REMARK,b
_code:
        cp CR
        scf
        ccf
        ret
