; SAVE: the bytes from PAGE to TOP, or a listing if the name ends in ".bas".

; SAVE name
command_save:
        call evaluate_name
        end_of_command
        push de
        call find_top
        ld hl,STRING_ACCUMULATOR
        call os_create_program
        ld (PROGRAM_CHANNEL),a
        pop de
        call names_text_file
        jr z,save_text
        call get_page
        ld de,(PROGRAM_TOP)
_byte:
        ld a,(hl)
        inc hl
        call save_byte
        or a
        sbc hl,de
        add hl,de
        jr nz,_byte
        jp close_program

save_text:
        ld ix,save_character
        call is_program_empty
_line:
        jr z,_end
        call write_line
        push af
        if LOADS_ANY_TEXT
        ld a,CR
        call save_byte
        endif
        ld a,LF
        call save_byte
        pop af
        jr _line
_end:
        if LOADS_ANY_TEXT
        ld a,END_OF_TEXT
        call save_byte
        endif
        jp close_program

; A writer that saves the character as UTF-8.
save_character:
        or a
        jp p,save_byte
        push af
        rlca
        rlca
        and $03
        or $C0
        call save_byte
        pop af
        and $BF
save_byte:
        push bc
        ld bc,(PROGRAM_CHANNEL)
        call os_put_byte
        pop bc
        ret

; Z if the name in STRING_ACCUMULATOR, of length E, ends in ".bas" in any case.
; Uses: AF, B, DE, HL
names_text_file:
        ld b,_past_ending - _ending
        ld a,e
        sub b
        ret c
        ld h,STRING_ACCUMULATOR / 256
        ld l,a
        ld de,_ending
_letter:
        ld a,(de)
        xor (hl)
        and $DF
        ret nz
        inc de
        inc hl
        djnz _letter
        ret
_ending:
        db ".bas"
_past_ending:

        assert (STRING_ACCUMULATOR and $FF) = 0
