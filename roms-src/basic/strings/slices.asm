; Assigning to LEFT$, MID$ and RIGHT$: the variable is overwritten in place.

statement_left:
        call read_end_slice
        jr z,_counted
        ld a,(ix+STRING_SIZE)
        sub 1
        adc a,0
_counted:
        ld b,a
        ld c,1
        jr overwrite

statement_mid:
        call slice_variable
        push ix
        call comma_integer
        push hl
        ld a,255
        call optional_count
        pop bc
        ld b,a
        push bc
        call slice_value
        pop bc
        pop ix
; In:   IX = the descriptor, C = the position, B = the most to copy, E = the value's length
overwrite:
        ld a,e
        cp b
        jr nc,_count
        ld b,e
_count:
        ld a,(ix+STRING_SIZE)
        dec c
        sub c
        jp c,end_statement              ; also for position 0
        cp b
        jr c,_copy
        ld a,b
_copy:
        ld l,(ix+STRING_ADDRESS)
        ld h,(ix+STRING_ADDRESS+1)
        ld b,0
        add hl,bc
        ex de,hl
        ld hl,STRING_ACCUMULATOR
        ld c,a
        call copy_into_string
        jp end_statement

statement_right:
        call read_end_slice
        cp e
        jr c,_count
        ld a,e
_count:
        ld b,a
        ld a,(ix+STRING_SIZE)
        sub b
        jr nc,_position
        xor a
_position:
        ld c,a
        inc c
        jr overwrite

; Read the rest of LEFT$(v$[,count])=value, or of RIGHT$.
; Out:  IX = the descriptor, the value; Z and A = the count, or NZ and A = 1
read_end_slice:
        call slice_variable
        push ix
        ld a,1
        call optional_count
        push af
        call slice_value
        pop af
        pop ix
        ret

; Out:  IX = the descriptor of the string variable at IY
slice_variable:
        call parse_variable
        cp TYPE_STRING
        ret z
        jp error_type_mismatch

; Read a count, if there is one, and the closing bracket.
; In:   A = the count if there is none
; Out:  A = the count; Z if there is one
optional_count:
        ld l,a
        restart accept_comma
        push af
        call z,evaluate_integer
        call expect_close
        pop af
        ld a,l
        ret

slice_value:
        call expect_equals
        jp evaluate_string
