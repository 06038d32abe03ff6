; The statements that choose which line runs next, other than loops.

        after $0C0E
run:
        call optional_integer
        call clear_variables
        jp jump

continue:
        rst END_STATEMENT
        ld bc,(OLDPPC)
        jp jump

; The entry goes under the return address, which is the word at ERR_SP.
        after $0A2A
gosub:
        call last_integer
        ld hl,(PPC)
        inc hl
        ex (sp),hl
        push hl
        ld (ERR_SP),sp
        call jump
        ld bc,2
        jp check_room

        after $0220
return:
        rst END_STATEMENT
        pop hl
        pop bc
        ld a,b
        cp END_OF_GOSUBS
        jr nz,_found
        push bc
        push hl
        fail RETURN_WITHOUT_GOSUB
_found:
        push hl
        ld (ERR_SP),sp
        jp jump

        after $15CD
stop:
        rst END_STATEMENT
        fail STOPPED

        after $15CD
if_then:
        call numeric_expression
        cp KW_THEN
        jp nz,nonsense
        bit RUNNING,(iy+IY_FLAGS)
        jr z,_then
        call pop_number
        ld a,(hl)
        or a
        ret z
_then:
        rst NEXT_CHAR
        jp statement
