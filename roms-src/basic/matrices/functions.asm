; Functions of a whole array: DIM, SUM, SUMLEN and MOD.

; DIM(a()) and DIM(a(), k), with or without the outer brackets
function_dim:
        ld b,'('
        call accept_keyword
        jr nz,_bare
        call _bare
        jp expect_close
_bare:
        call parse_whole_array
        restart accept_comma
        ld e,(hl)
        ld d,0
        jr nz,_result
        push hl
        restart evaluate_integer
        ld a,h
        or d
        or e
        jp nz,error_subscript
        ex de,hl
        pop hl
        ld a,e
        dec a
        cp (hl)
        jp nc,error_subscript
        add hl,de
        add hl,de
        ld d,(hl)
        dec hl
        ld e,(hl)
        dec de
_result:
        ex de,hl
        jp return_word

; MOD: the root of the sum of the squares.
function_mod:
        call array_argument
        ld hl,add_square
        call fold_numbers
        jp square_root

; SUM and SUMLEN
function_sum:
        ld b,TOKEN_LEN
        call accept_keyword
        jr z,_lengths
        call array_argument
        ld hl,number_add
        jp p,fold_numbers
        ld hl,concatenate
        exx
        ld e,0
        call return_accumulator
        jr fold_elements
_lengths:
        call array_argument
        jp p,error_type_mismatch
        ld hl,_add_length
        jr fold_numbers
_add_length:
        ld a,e
        call return_byte
        jp number_add

; As fold_elements, starting from 0.
fold_numbers:
        exx
        call zero_number
        ; fall through

; Combine a value with each element in turn.
; In:   the value; HL' = a binary operation, IX = the first element, DE' = how many
; Out:  the last result
fold_elements:
        exx
        push hl
        push de
        push hl
        call take_element
        ex (sp),ix
        call jump_to_ix
        pop ix
        exx
        pop de
        pop hl
        dec de
        ld a,d
        or e
        exx
        jr nz,fold_elements
        ret

; Read a whole array, in brackets or not.
; Out:  IX = its first element, DE = how many; M if they are strings
array_argument:
        ld b,'('
        call accept_keyword
        jr nz,_array
        call _array
        push af
        call expect_close
        pop af
        ret
_array: call parse_whole_array
        push af
        call array_extent
        push hl
        pop ix
        pop af
        ret
