; The pieces that statements are made of.
;
; Unless it says otherwise, each takes the current character in A and HL, as
; RST THIS_CHAR leaves them, and leaves the one after what it read the same way.
; Those named then_... follow a CP: the character must have matched, and is skipped.

        after $03C3
two_numbers:
        call numeric_expression
        cp COMMA
then_number:
        jr nz,unexpected
next_number:
        rst NEXT_CHAR
numeric_expression:
        call expression
        bit NUMERIC,(iy+IY_FLAGS)
        ret nz
unexpected:
        fail NONSENSE

string_expression:
        call expression
        bit NUMERIC,(iy+IY_FLAGS)
        ret z
        jr unexpected

close_bracket:
        cp CLOSE
then_anything:
        jr nz,unexpected
        jp read_next_char

; Insist on a letter, and step over it.
; Out:  C = the letter
read_letter:
        ld c,a
        sub CH_A
        cp 26
        jr nc,unexpected
        jp read_next_char

; Out:  BC = the value, if running
        after $04C1
next_integer:
        rst NEXT_CHAR
integer_expression:
        call numeric_expression
        bit RUNNING,(iy+IY_FLAGS)
        ret z
        call pop_integer
        jp read_this_char

; Read an integer that ends the statement. If it is left out, it is zero.
; Out:  BC = the value
        after $0A2A
optional_integer:
        ld bc,0
        cp NEWLINE
        jp z,end_statement
last_integer:
        call numeric_expression
        rst END_STATEMENT
        jp pop_integer

; Out:  carry if A is a letter or a digit
; Uses: F
        after $0207
is_alphanumeric:
        cp CH_Z + 1
        ret nc
        cp CH_0
        ccf
        ret

; Read the text from HL, as THIS_CHAR does from CH_ADD.
        after $007E
read_from:
        ld (CH_ADD),hl
        ld a,(hl)
        or a
        ret nz
        inc hl
        jr read_from
