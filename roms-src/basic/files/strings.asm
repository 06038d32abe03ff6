; Text in files: BPUT# of a string, and GET$#.

; The high byte of a terminator says what else ends the text.
ALSO_LINE_ENDS  equ 1                   ; CR and LF

; The rest of BPUT#channel, string [;]
; In:   HL = text, E = length; the channel is on the stack
put_line:
        pop bc
        call write_text
        ld b,';'
        call accept_keyword
        ld a,LF
        jp nz,put_last_byte
        jp end_statement

; In:   HL = text, E = length, C = the channel
; Uses: AF, E, HL
write_text:
        inc e
_character:
        dec e
        ret z
        ld a,(hl)
        inc hl
        call os_put_byte
        jr _character

; GET$#channel [BY count | TO terminator]
function_get_string_file:
        call parse_channel
        restart skip_spaces
        ld hl,ALSO_LINE_ENDS * 256
        cp TOKEN_BY
        jr z,read_counted_text
        cp TOKEN_TO
        call z,parse_text_limit

; Read text up to a terminator, which is dropped, or the end of the file.
; In:   C = the channel; L = the terminator, H = ALSO_LINE_ENDS or 0
; Out:  the string
read_text_until:
        ld de,STRING_ACCUMULATOR
_character:
        call os_get_byte
        jr c,text_from_file
        cp l
        jr z,text_from_file
        bit 0,h
        jr z,_store
        cp CR
        jr z,text_from_file
        cp LF
        jr z,text_from_file
_store:
        ld (de),a
        inc e
        jr nz,_character
        jp error_string_too_long
text_from_file:
        jp return_accumulator

read_counted_text:
        call parse_text_limit
        ld a,h
        or e
        or d
        jp nz,error_string_too_long
        ld d,STRING_ACCUMULATOR / 256
_character:
        ld a,e
        cp l
        jr z,text_from_file
        call os_get_byte
        jr c,text_from_file
        ld (de),a
        inc e
        jr _character

; Read BY or TO, and its item into DE:HL. Keeps BC.
parse_text_limit:
        inc iy
        push bc
        call item_integer
        pop bc
        ret
