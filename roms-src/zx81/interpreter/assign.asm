; LET and INPUT.
;
; The target is found first, and described in DEST, STRLEN and FLAGX. DEST
; follows memory as it moves, so the description outlasts even the editor.

        after $15CD
let:
        call read_target
        cp EQUALS
        call then_anything

; Read an expression of the target's type, which ends the statement, and assign it.
assign:
        call expression
        ld a,(FLAGX)
        ld b,a
        xor (iy+IY_FLAGS)
        and 1 shl NUMERIC
        jp nz,nonsense
        ld a,(hl)
        rst END_STATEMENT
        ld hl,(DEST)
        bit NUMERIC,b
        jp z,assign_string
        bit NEW_VARIABLE,b
        call nz,new_number

; Pop a number to HL.
; Out:  DE = just past it
pop_into:
        ex de,hl
        ld hl,(STKEND)
        ld bc,-NUMBER_SIZE
        add hl,bc
        ld (STKEND),hl
        ld bc,NUMBER_SIZE
        ldir
        ret

; In and out: A and HL = the current character
        after $15CD
read_target:
        sub CH_A
        cp 26
        jp nc,nonsense
        ld a,(hl)
        call variable
        ld a,1 shl NEW_VARIABLE
        jr c,_describe
        ld a,1 shl WHOLE_STRING
        jr z,_classify
        xor a
_classify:
        bit NUMERIC,(iy+IY_FLAGS)
        jr nz,_describe
        bit RUNNING,(iy+IY_FLAGS)
        jr z,_describe
        call pop_string
        ld (STRLEN),bc
        ex de,hl
_describe:
        ld (DEST),hl
        ld b,a
        ld a,(FLAGS)
        and 1 shl NUMERIC
        or b
        ld (FLAGX),a
        jp read_this_char

; Make a record for the number whose name is at HL and DEST.
; Out:  HL = its value
        after $15CD
new_number:
        ld (CH_ADD),hl
        ld bc,NUMBER_SIZE
_measure:
        inc bc
        rst NEXT_CHAR
        call is_alphanumeric
        jr c,_measure
        call new_record
        push hl
        ex de,hl
        ld hl,(DEST)
        call read_from
_copy:
        ld (de),a
        inc de
        rst NEXT_CHAR
        call is_alphanumeric
        jr c,_copy
        ex de,hl
        dec hl
        set 7,(hl)
        inc hl
        ex (sp),hl
        ld a,(hl)
        xor $80                 ; if the first letter is also the last, this unmarks it
        jp m,_kind
        or KIND_NUMBER
_kind:
        ld (hl),a
        pop hl
        ret

; Pop a string to the target at HL, which FLAGX in B describes. A plain string
; gets a new record; anything else keeps its length.
        after $0F46
assign_string:
        ld a,(hl)
        bit NEW_VARIABLE,b
        jr nz,_new_record
        bit WHOLE_STRING,b
        jr z,_overwrite
        dec hl
        dec hl
        dec hl
        ld a,(hl)
        push hl
        call _new_record
        pop hl
        jp remove_record
_new_record:
        and LETTER_BITS
        or KIND_STRING
        call pop_string
        ld (X_PTR),de
        call new_sized_record
        ex de,hl
        ld hl,(X_PTR)
        jp copy_bytes
_overwrite:
        call pop_string
        ld hl,(STRLEN)
        or a
        sbc hl,bc
        jr nc,_fits
        ld bc,(STRLEN)
        ld hl,0
_fits:
        push hl                 ; spaces to add
        ld hl,(DEST)
        ex de,hl
        call move_bytes
        ld hl,(DEST)
        ld bc,(STRLEN)
        add hl,bc
        dec hl
        ex de,hl
        pop bc
        jp blank_down

; Hand over to the editor, which comes back to resume_input.
        after $15CD
input:
        call read_target
        rst END_STATEMENT
        bit 7,(iy+IY_PPC + 1)
        jr z,_in_program
        fail DIRECT_INPUT
_in_program:
        ld hl,(S_POSN)
        ld (INPUT_POSITION),hl
        call clear_edit_line
        bit NUMERIC,(iy+IY_FLAGX)
        jr nz,_edit
        dec hl
        ld a,QUOTE
        call insert_character
        dec hl
        call insert_character
_edit:
        set IN_INPUT,(iy+IY_FLAGX)
        ld (iy+IY_X_PTR + 1),0
        ld hl,DF_SZ
        ld a,LOWER_ROWS
        cp (hl)
        jr c,_has_room
        ld (hl),a
_has_room:
        call reset_debounce
        pop hl
        jp redraw

        after $0C0E
resume_input:
        ld (iy+IY_FLAGS),1 shl RUNNING
        ld (iy+IY_DF_SZ),LOWER_ROWS
        res IN_INPUT,(iy+IY_FLAGX)
        ld bc,(INPUT_POSITION)
        call set_position
        call read_answer
        jp statement_done

; Check or assign the expression in the edit line. STOP is allowed too.
read_answer:
        ld hl,(E_LINE)
        call read_from
        cp KW_STOP
        jp nz,assign
        rst NEXT_CHAR
        rst END_STATEMENT
        fail INTERRUPTED
