; Arguments that are passed by reference: whole arrays, and RETURN parameters.

; In:   IY at the argument; on the stack, the parameter's type and address and the
;       text after it
bind_reference:
        and BY_RETURN
        jr nz,_by_return
        call names_variable
        jp nz,error_arguments
        call parse_variable
        jr _parsed
_by_return:
        call parse_rebindable
_parsed:
        ld c,a                          ; C and IX = the caller's variable
        call end_argument
        pop de                          ; D and HL = the parameter
        pop hl
        pop iy
        cp (iy+0)
        jp nz,error_arguments
        ld a,d
        and 255 - BY_RETURN
        ld e,a
        bit BY_RETURN_BIT,d
        jr z,_value
        ld b,FRAME_RETURN
        push de
        push hl
        push bc
        push ix
_value:
        push hl
        push de
        bit ARRAY_BIT,e
        ld a,c
        jr nz,_array
        call load_value
        jr _hold
_array:
        bit ARRAY_BIT,c
        jp z,error_arguments
        cp e
        jp nz,error_type_mismatch
        call load_for_saving
        inc h
        dec h
        jr nz,_hold
        ld l,ALIAS_PASSED
        bit BY_RETURN_BIT,d
        jp z,error_arguments
_hold:
        pop ix
        ld a,ixl
        pop ix
        jp hold_argument

; Out:  Z if the text at IY, which does not move, names a variable that exists
names_variable:
        push iy
        restart skip_spaces
        call starts_name
        ccf
        sbc a,a
        call z,locate_variable
        pop iy
        ret

; Assign the arguments that are left when some lie under RETURN frames, and so have
; to stay on the stack.
; In:   as read_frame left them
assign_among_returns:
        cp FRAME_RETURN
        jr z,_skip
        call restore_saved
        jr _next
_skip:
        call skip_frame
_next:
        call open_frame
        cp FRAME_SAVED
        jr nz,assign_among_returns
        jp enter_routine
