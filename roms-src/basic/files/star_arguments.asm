; The arguments of star commands. HL is the place in the command; each routine
; leaves it at the next argument.

; Read a file's name, quoted or not, and end it with CR where it stands.
; Out:  DE = the name
; Uses: AF
read_star_name:
        ld d,h
        ld e,l
        ld a,(hl)
        cp CR
        jp z,error_bad_command
        cp '"'
        jr z,_quoted
_bare:
        inc hl
        ld a,(hl)
        cp CR
        ret z
        cp '='
        jr z,_end
        cp ' '
        jr nz,_bare
        jr _end
_quoted:
        inc de
_character:
        inc hl
        ld a,(hl)
        cp CR
        jr z,_unclosed
        cp '"'
        jr nz,_character
_end:
        ld (hl),CR
        inc hl
        jp skip_blanks
_unclosed:
        fail 253, "Bad string"

; Read a name that is the last argument.
; Out:  HL = the name
; Uses: AF, DE
read_last_star_name:
        call read_star_name
        ld a,(hl)
        cp CR
        jp nz,error_bad_command
        ex de,hl
        ret

; Read a hex number, which must be there. Only its low sixteen bits count.
; Out:  DE = the number
; Uses: AF, B
read_star_address:
        ld b,16
        call read_star_number
        ret c
        jp error_bad_command

; Read a decimal or &hex byte, and a comma after it.
; Out:  carry and A = the byte; or A = 0 if there is none
; Uses: B, DE
read_star_byte:
        ld b,10
        call read_star_number
        push af
        ld b,','
        call skip_star_mark
        pop af
        ld a,e
        ret

; Step over the character B, if it is next.
; Out:  Z if it was
skip_star_mark:
        ld a,(hl)
        cp b
        ret nz
        inc hl
        call skip_blanks
        xor a
        ret

; In:   B = the radix, unless the number begins with &
; Out:  DE = the number; carry if there was one
; Uses: AF, B
read_star_number:
        ld a,(hl)
        cp '&'
        jr nz,_first_digit
        inc hl
        ld b,16
_first_digit:
        ld de,0
        call star_digit
        ret nc
_digit:
        push hl
        push bc
        ld l,a
        ld h,0
_multiply:
        add hl,de
        djnz _multiply
        ex de,hl
        pop bc
        pop hl
        inc hl
        call star_digit
        jr c,_digit
        call skip_blanks
        scf
        ret

; Out:  carry if the character at HL is a digit in radix B, with its value in A
star_digit:
        ld a,(hl)
        sub '0'
        cp 10
        ret c
        ld a,(hl)
        and $DF
        sub 'A'
        cp 6
        ret nc
        add a,10
        cp b
        ret
