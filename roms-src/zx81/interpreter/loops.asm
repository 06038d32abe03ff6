; FOR and NEXT.
;
; A FOR variable holds its value, limit and step, and the line to go back to.

        after $04C1
for:
        call read_letter
        push bc
        cp EQUALS
        call then_number
        cp KW_TO
        call then_number
        cp KW_STEP
        jr z,_step
        rst END_STATEMENT
        rst CALCULATE
        db ONE, OP_END
        jr _find
_step:
        call next_number
        rst END_STATEMENT
_find:
        pop bc
        push bc
        set 6,c
        call find_variable
        ld a,c
        ld bc,LOOP_SIZE
        jr nc,_exists
        or KIND_LOOP
        call new_record
_exists:
        bit 7,(hl)
        jr nz,_fill
        push hl
        ld c,NUMBER_SIZE
        add hl,bc
        ld c,LOOP_SIZE - 1 - NUMBER_SIZE
        call open_gap
        pop hl
        set 7,(hl)
_fill:
        inc hl
        push hl
        ex de,hl
        ld hl,(STKEND)
        ld bc,0 - 3 * NUMBER_SIZE
        add hl,bc
        ld bc,3 * NUMBER_SIZE
        ldir
        ex de,hl
        ld de,(PPC)
        inc de
        ld (hl),e
        inc hl
        ld (hl),d
        pop hl
        call past_limit
        pop bc
        ret nc
        ld a,c

; Go on after the next line that starts with NEXT of the letter A.
skip_loop:
        ld hl,(NXTLIN)
        push af
        call open_line
        jr nc,_ended
        ex de,hl
        add hl,de
        ld (NXTLIN),hl
        ex de,hl
        call read_from
        pop bc
        cp KW_NEXT
        ld a,b
        jr nz,skip_loop
        rst NEXT_CHAR
        cp b
        ld a,b
        jr nz,skip_loop
        ret
_ended:
        pop af
        ret

        after $15CD
next:
        call read_letter
        rst END_STATEMENT
        set 6,c
        call find_variable
        jp c,no_such_variable
        bit 7,(hl)
        jr nz,_step
        fail NEXT_WITHOUT_FOR
_step:
        inc hl
        push hl
        ex de,hl
        ld hl,2 * NUMBER_SIZE
        add hl,de
        ex de,hl
        call add_numbers
        pop hl
        push hl
        call past_limit
        pop hl
        ret c
        ld de,3 * NUMBER_SIZE
        add hl,de
        ld c,(hl)
        inc hl
        ld b,(hl)
        jp jump

; Out:  carry if the FOR variable whose value is at HL has passed its limit
        after $15CD
past_limit:
        ex de,hl
        ld hl,2 * NUMBER_SIZE + 1
        add hl,de
        bit 7,(hl)
        ld hl,NUMBER_SIZE
        add hl,de
        jr z,_compare
        ex de,hl
_compare:
        jp compare_numbers
