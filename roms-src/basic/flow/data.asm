; READ and RESTORE.

statement_read:
        if HAS_VERSION_5
        restart skip_spaces
        cp '#'
        jp z,statement_input_file
        endif
read_next_target:
        find_target_and_datum
        push ix
        push af
        or a
        push af
        call m,read_text_item
        pop af
        call p,expression
        pop af
        pop ix
        call store_value
        ld (DATA_POINTER),iy            ; only now: an item that fails is read again
        pop iy
        restart accept_comma
        jr z,read_next_target
        jp end_statement

; Out:  IY at the next item of DATA
next_datum:
        ld iy,(DATA_POINTER)
        seek_datum
        cp ','
        jr z,_found
        cp TOKEN_DATA
        jr z,_found
        ld a,(iy+1)                     ; an empty program has no CR to find
        cp END_MARKER
        jp z,error_out_of_data
        if HAS_VERSION_5
        restart at_statement_end        ; any other byte does for a comma
        jr nz,_found
        endif
        call find_line_end
        inc hl
        ld e,TOKEN_DATA
        call find_line_beginning
        jp c,error_out_of_data
        push de
        pop iy
_found:
        inc iy
        ret

; Read a string as DATA and INPUT give it: in quotes, or up to a comma.
; Out:  the string; IY past it
read_text_item:
        restart skip_spaces
        cp '"'
        jr nz,_bare
        inc iy
        call quoted_text
        seek_datum
        jr _found
_bare:
        push iy
        call skip_to_comma
        pop hl
        ld a,iyl
        sub l
        ld e,a
_found:                                 ; Acorn's INPUT has it further up the accumulator
        jp copy_to_accumulator

; Step to the next comma or CR.
; Uses: AF
skip_to_comma:
        ld a,(iy+0)
        cp ','
        ret z
        cp CR
        ret z
        inc iy
        jr skip_to_comma

statement_restore:
        restart at_statement_end
        jr z,_from_the_start
        if HAS_VERSION_5
        cp TOKEN_DATA
        jp z,restore_data
        cp TOKEN_ERROR
        jp z,restore_error
        cp TOKEN_LOCAL
        jp z,restore_local
        cp '+'
        jr z,_relative
        endif
        call target_line
        jp nz,error_no_such_line
        ex de,hl
_at_line:
        call restore_to_line
        jr _restored
_from_the_start:
        call restore_to_start
_restored:
        jp end_statement

        if HAS_VERSION_5
_relative:
        inc iy
        restart evaluate_integer
        ld a,d
        or e
        jp nz,error_no_such_line
        push hl
        call current_line
        jp c,error_no_such_line
        pop de
_line:
        call line_after
        jp z,error_no_such_line
        ld a,d
        or e
        jr z,_at_line
        dec de
        ld a,d
        or e
        jr nz,_line
        jr _at_line
        endif
