; Characters to the console, counted for COUNT and WIDTH. These use only AF.
; print_char, which wraps at WIDTH, belongs to the layout.

print_newline:
        ld a,CR
        call os_write_char
        ld a,LF
        call os_write_char
        xor a
        ld (PRINT_COUNT),a
        ret

; Print the text at HL, which a zero byte ends.
print_text:
        push hl
_next:
        ld a,(hl)
        or a
        jr z,_done
        call print_char
        inc hl
        jr _next
_done:
        pop hl
        ret

; Print E characters from HL.
print_string:
        push de
        push hl
        inc e
        jr _count
_next:
        ld a,(hl)
        call print_char
        inc hl
_count:
        dec e
        jr nz,_next
        pop hl
        pop de
        ret

; Print A spaces.
print_spaces:
        or a
        ret z
        push bc
        ld b,a
_next:
        ld a,' '
        call print_char
        djnz _next
        pop bc
        ret

; Print HL in decimal, right-justified in a field of A characters.
print_decimal:
        push bc
        push de
        push hl
        ld c,a
        ld e,0                          ; digits so far
_divide:
        xor a
        ld b,16
_bit:
        add hl,hl
        rla
        cp 10
        jr c,_no
        sub 10
        inc l
_no:
        djnz _bit
        add a,'0'
        push af
        inc e
        ld a,h
        or l
        jr nz,_divide
        ld a,c
        sub e
        call nc,print_spaces
_digit:
        pop af
        call print_char
        dec e
        jr nz,_digit
        pop hl
        pop de
        pop bc
        ret
