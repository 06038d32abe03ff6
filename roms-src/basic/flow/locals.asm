; LOCAL, and the forms of RESTORE that undo it.

statement_local:
        if HAS_VERSION_5
        restart skip_spaces
        cp TOKEN_DATA
        jr z,local_data
        cp TOKEN_ERROR
        jr z,end_after_token
        endif
        top_frame_or error_not_local
        if HAS_VERSION_5
        call require_routine
        restart at_statement_end
        jr z,_ended
        endif
_variable:
        if HAS_VERSION_5
        call parse_rebindable
        else
        restart at_statement_end
        jp z,end_statement
        call parse_target
        endif
        call save_variable
        call clear_variable
        restart accept_comma
        jr z,_variable
_ended:
        jp end_statement

; Make a variable zero or empty. A string keeps its room.
; In:   IX = the variable, A = its type
clear_variable:
        bit ARRAY_BIT,a
        jr nz,_array
        cp TYPE_STRING
        jr z,_string
        call return_word
        ld h,d
        ld l,d
        or a
        jp p,store_value
        jp store_text
_string:
        ld (ix+STRING_SIZE),0
        ret
_array:
        ld (ix+1),ALIAS_LOCAL
        ld (ix+2),0
        ret

        if HAS_VERSION_5
local_data:
        restart require_depth
        ld hl,FRAME_DATA * 256
        push hl
        push hl
        ld hl,(DATA_POINTER)
        push hl
end_after_token:
        inc iy
        jp end_statement

; See that no loop is open in a routine, and that there is a routine.
; In:   HL = the top frame
; Uses: AF, C, DE, HL
require_routine:
        call open_frame
        cp FRAME_BLOCK
        ret nc
        cp FRAME_HANDLER
        jp c,error_not_local
        inc hl
        inc hl
        jr require_routine

; RESTORE LOCAL
restore_local:
        top_frame
        call require_routine
        top_frame
        call leave_routine
        ld de,0 - FRAME_HEADER_SIZE
        add hl,de
        ld sp,hl
        jr end_after_token

; RESTORE ERROR
restore_error:
        ld b,FRAME_HANDLER
        jr restore_latest

; RESTORE DATA
restore_data:
        ld b,FRAME_DATA

; Undo this routine's latest frame of kind B.
restore_latest:
        top_frame
_frame:
        call open_frame
        cp b
        jr z,_found
        or a
        jr z,_missing
        cp FRAME_PROC
        jr nc,_missing
        call skip_frame
        jr _frame
_found:
        dec hl
        ld (hl),FRAME_SPENT
        inc hl
        call undo_frame
_spent:                                 ; spent frames go as soon as they are on top
        pop hl
        pop bc
        ld a,b
        cp FRAME_SPENT
        jr nz,_kept
        pop af
        jr _spent
_kept:
        push bc
        push hl
        jr end_after_token
_missing:
        ld a,b
        cp FRAME_DATA
        jr z,_data
        fail_in_parts 53, "ON ERROR", SAY_NOT_LOCAL
_data:
        fail_in_parts 54, "DATA", SAY_NOT_LOCAL
        endif
