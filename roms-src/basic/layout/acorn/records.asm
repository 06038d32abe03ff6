; Acorn's data files put a tag before each value, and the value itself in the
; reverse of its order in memory. The channel is in C, which writing keeps.

TAG_STRING      equ $00                 ; then the length, then the characters
TAG_INTEGER     equ $40
TAG_REAL        equ $FF

; In:   DE:HL = mantissa or integer, B = exponent; IX = the expression's text
write_file_number:
        ld a,b
        or a
        jr nz,_real
        or d
        or e
        or h
        or l
        call z,is_real_expression
        jr nc,_integer
_real:
        ld a,TAG_REAL
        call os_put_byte
        jp write_five_bytes
_integer:
        ld a,TAG_INTEGER
        call os_put_byte
        call reverse_integer
        jp write_four_bytes

; Zero has only the integer form here, but Acorn writes a real zero as a real, a
; byte longer. So take it for one if its expression is a real variable or array
; element, or begins arithmetic with one.
; In:   IX = the expression's text
; Out:  carry if so; B = 0 and DE:HL = 0
is_real_expression:
        push ix
        pop hl
        call skip_blanks
        push hl
        call starts_name
        pop hl
        jr nc,_done
        push bc
        call scan_word
        pop bc
        call skip_blanks
        cp CR
        scf
        jr z,_done
        sub '('
        cp ':' + 1 - '('
_done:
        ld b,0
        ld d,b
        ld e,b
        ld h,b
        ld l,b
        ret

; Out:  the number
read_file_number:
        call read_tag
        jp z,error_type_mismatch
        jp p,_integer
        jp read_five_bytes
_integer:
        call read_four_bytes
        ld bc,0

; Reverse the bytes of DE:HL.
; Uses: A
reverse_integer:
        ld a,d
        ld d,l
        ld l,a
        ld a,e
        ld e,h
        ld h,a
        ret

; In:   HL = STRING_ACCUMULATOR, E = length
write_file_string:
        ld a,TAG_STRING
        call os_put_byte
        ld a,e
        ld l,e
_byte:
        call os_put_byte
        ld a,l
        or a
        ret z
        dec l
        ld a,(hl)
        jr _byte

; Out:  the string
read_file_string:
        call read_tag
        jp nz,error_type_mismatch
        call os_get_byte
        ld e,a
        ld l,a
        ld h,STRING_ACCUMULATOR / 256
_character:
        ld a,l
        or a
        jp z,return_accumulator
        dec l
        call os_get_byte
        ld (hl),a
        jr _character

; Out:  Z for a string, otherwise M for a real
read_tag:
        call os_get_byte
        jr c,_ended
        or a
        ret
_ended:
        fail 223, "EOF"
