; The statements that choose which line runs next, other than loops.

RUNAWAY_DEPTH   equ 32
GOSUB_ROOM      equ 8           ; the stack is shallow here, but the editor will need more

        after $0808
run:
        call optional_integer
        call clear_variables
        jp jump

continue:
        rst END_STATEMENT
        ld bc,(OLDPPC)
        jp jump

; The entry goes under the return address, which is the word at ERR_SP.
        after $04C1
gosub:
        call last_integer
        ld hl,(PPC)
        inc hl
        ex (sp),hl
        push hl
        ld (ERR_SP),sp
        call jump
        ld bc,GOSUB_ROOM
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

; After endless GOSUBs there would be no room even to type CLEAR, so that many
; entries are dropped. A few are kept for CONT. Only a main loop may call this.
        after $0C0E
drop_runaway_gosubs:
        ld hl,(ERR_SP)
        inc hl
        ld bc,-RUNAWAY_DEPTH
_entry:
        inc bc
        inc hl
        inc hl
        ld a,(hl)
        cp END_OF_GOSUBS
        jr nz,_entry
        bit 7,b
        ret nz
        pop de
        dec hl
        ld sp,hl
        push de
        ld (ERR_SP),sp
        ret

        after $0A2A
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
