; INPUT, and the functions that read single keys.

; INPUT keeps these flags in C, and in DE the part of the reply not yet used; D = 0 if none is.
WANTS_MARK      equ 0                   ; print a question mark before reading
WHOLE_LINES     equ 1                   ; INPUT LINE

statement_input:
        restart skip_spaces
        cp '#'
        jp z,statement_input_file
        ld d,0
        ld c,1 << WANTS_MARK
        cp TOKEN_LINE
        jr nz,_item
        set WHOLE_LINES,c
_separator:
        inc iy
        set WANTS_MARK,c
_item:
        restart at_statement_end
        jp z,end_statement
        cp ','
        jr z,_separator
        cp ';'
        jr z,_separator
        push bc
        push de
        cp '"'
        jr z,_prompt
        call print_spacing
        jr z,_prompted
        call parse_target
        pop de
        pop bc
        call input_variable
        jr _item
_prompt:
        inc iy
        call quoted_text
        call print_string
_prompted:
        pop de
        pop bc
        ld d,0
        res WANTS_MARK,c
        jr _item

; Give a variable the next value of the reply, asking for a reply if none is left.
; In:   IX = the variable, A = its type, C and DE as above
; Out:  C and DE
input_variable:
        push iy
        push bc
        push ix
        push af
        ld a,d
        or a
        call z,read_reply
        push de
        pop iy
        bit WHOLE_LINES,c
        call read_reply_item
        ld d,(iy+0)
        pop af
        ex (sp),iy
        push de
        push af
        or a
        call p,string_to_number
        pop af
        push iy
        pop ix
        call store_value
        pop af
        pop de
        pop bc
        pop iy
        set WANTS_MARK,c
        inc de
        cp ','
        ret z
        ld d,0
        ret

; In:   IY in the reply; NZ to take all the rest of it
; Out:  a string; IY at the comma or CR after it
read_reply_item:
        jr nz,_whole_line
        call read_text_item
        jp skip_to_comma
_whole_line:
        call find_line_end
        ld a,l
        sub e
        ex de,hl
        ld e,a
        ld b,STRING
        ret

; Out:  DE = the line that was typed
; Uses: AF, B, HL
read_reply:
        ld hl,input_mark
        bit WANTS_MARK,c
        call nz,print_text
        ld hl,REPLY_BUFFER
        ld b,LONGEST_INPUT
        call os_read_line
        jp c,error_escape
        xor a
        ld (PRINT_COUNT),a
        ld de,REPLY_BUFFER
        ret

function_get:
        if HAS_VERSION_5
        ld a,(iy+0)
        cp '('
        jp z,function_get_port
        endif
        call read_key
        jp return_byte

function_get_string:
        if HAS_VERSION_5
        restart skip_spaces
        cp '#'
        jp z,function_get_string_file
        endif
        call read_key
        jp return_character

read_key:
        call os_read_key
        ret nc
        jp error_escape

function_inkey:
        call item_integer
        call os_inkey
        jp c,error_escape
        ld bc,0
        ret

function_inkey_string:
        call function_inkey
        ld a,l
        bit 7,d
        jp z,return_character
        ld e,0
        jp return_accumulator
