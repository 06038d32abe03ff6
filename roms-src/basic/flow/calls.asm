; Calling a PROC or FN, and returning from it.
;
; A call pushes its frame, then saves each parameter's old value. Then it evaluates
; the arguments: all but the last wait in ARGUMENT frames until every one is known.

        private CALL_FRAME, 2           ; its word is where the next argument is
        private FIRST_PARAMETER, 2
        private PARAMETER_TYPE, 1

BY_RETURN       equ $20                 ; added to PARAMETER_TYPE
BY_RETURN_BIT   equ 5

; FN, when its site is not in the cache.
function_fn:
        pop af                          ; call_function finds the next rank itself
        ld a,TOKEN_FN
        call find_routine
        ld a,low site_call
        call remember_site

; In:   DE = the text after the name in the DEF, IY after the name in the call
call_function:
        make_room_for_call
        ld hl,(CURRENT_STATEMENT)
        push hl
        ld hl,(CALL_FRAME)
        push hl
        ld bc,FRAME_FN * 256
        jr call_routine

statement_proc:
        ld ixl,0

; In:   IXL = the frame's spare byte, IY at the name
call_procedure:
        call read_site
        call c,learn_procedure
        ld c,ixl
        ld b,FRAME_PROC

call_routine:
        push_call_frame
        poll_escape
        ld a,(de)
        cp '('
        ld a,(iy+0)
        ld iyl,e
        ld iyh,d
        jr z,_parameters
        refuse_arguments
        restart require_depth
        jp continue_line

_parameters:
        top_frame
        ld (CALL_FRAME),hl
        cp '('
        jp nz,error_arguments
        ld (FIRST_PARAMETER),de
        call next_parameter
        call save_variable
        ld a,(iy+0)
        cp ')'
        jr z,bind_argument              ; the only one need not be parsed again
_save:
        cp ','
        jp nz,error_unclosed_parameters
        call next_parameter
        call save_variable
        ld a,(iy+0)
        cp ')'
        jr nz,_save
        ld iy,(FIRST_PARAMETER)

bind_next:
        call next_parameter

; In:   IX and PARAMETER_TYPE = the parameter, IY after it
bind_argument:
        push iy
        push ix
        ld hl,(CALL_FRAME)
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc de
        ld iyl,e
        ld iyh,d
        ld a,(PARAMETER_TYPE)
        push af
        if HAS_VERSION_5
        and TYPE_ARRAY + BY_RETURN
        jp nz,bind_reference
        endif
        restart expression
        exx
        call end_argument
        pop bc
        pop ix
        pop iy
        cp (iy+0)
        jp nz,error_argument_list
        cp ','
        ld a,b
        exx
        check_argument_type
        jr z,hold_argument
        call store_value

; Give the other parameters their values, and run the routine.
assign_arguments:
        call open_top_frame
        cp FRAME_SAVED
        jr z,enter_routine
        if HAS_VERSION_5
        cp FRAME_RETURN
        jp z,assign_among_returns
        endif
        call restore_saved
        set_stack
        jr assign_arguments

hold_argument:
        ex af,af'
        ld a,FRAME_ARGUMENT
        ex af,af'
        call push_saved
        ld a,(iy+0)
        cp ','
        jr z,bind_next
        jr assign_arguments

; In:   IY at the bracket that ends the parameters
enter_routine:
        inc iy
        jp continue_line

learn_procedure:
        ld (SITE_START),iy
        push ix
        ld a,TOKEN_PROC
        call find_routine
        pop ix
        ld a,SITE_NOTE
        jp remember_site

; Parse the parameter after the bracket or comma at IY.
; Out:  as parse_target, and PARAMETER_TYPE
next_parameter:
        inc iy
        if HAS_VERSION_5
        call read_site
        jr c,_unusual
        ld a,l
        cp FIRST_COMPOUND_SITE
        jr nc,_again
        dec l
        ld a,(hl)
        ld (PARAMETER_TYPE),a
        ld ixl,e
        ld ixh,d
        ret
_again:
        call unread_site
_unusual:
        push iy
        restart skip_spaces
        cp TOKEN_RETURN
        ld a,0
        jr nz,_parse
        inc iy
        ex (sp),iy
        ld a,BY_RETURN
_parse:
        pop iy
        push af
        call parse_rebindable
        pop bc
        add a,b
        ld (PARAMETER_TYPE),a
        sub b
        else
        call parse_parameter
        ld (PARAMETER_TYPE),a
        endif
        ret

; Note in the call's frame where an argument ends, or where to go on after the last.
; Out:  A = the byte after the argument
; Uses: F, DE, HL
end_argument:
        ld e,iyl
        ld d,iyh
        ld a,(de)
        cp ')'
        jr nz,_note
        inc de
_note:
        ld hl,(CALL_FRAME)
        ld (hl),e
        inc hl
        ld (hl),d
        ret

statement_endproc:
        top_frame_or error_no_proc
        check_end
        call leave_routine
        cp FRAME_PROC
        jp nz,error_no_proc
        set_stack
        ld iyl,e
        ld iyh,d
        dec c
        call z,skip_rest_of_on          ; CALLED_FROM_LIST
        jp end_statement

; = expression
statement_result:
        evaluate_result
        call leave_routine
        cp FRAME_FN
        jp nz,error_no_fn
        set_stack
        ld iyl,e
        ld iyh,d
        pop hl
        ld (CALL_FRAME),hl
        pop hl
        ld (CURRENT_STATEMENT),hl
        exx
        jp next_rank

; Find the next DEF that begins a line.
; In:   HL = the line to start at
; Out:  A = the token after DEF, IY past that, HL = the line after; or carry
; Uses: F, BC, DE
next_definition:
        ld e,TOKEN_DEF
        call find_line_beginning
        ret c
        inc de
        push de
        pop iy
        call line_after
        restart skip_spaces
        inc iy
        or a
        ret
