; Russell's forms of lines, numbers, strings, records and arrays.

; In:   HL = a line
; Out:  C = its length
fetch_line_length macro
        ld c,(hl)
        endm

; Move IY from a line's header to the byte before its text.
step_into_line macro
        inc iy
        inc iy
        endm

; Out:  NZ if any line may be traced. Uses AF, HL.
test_tracing macro
        ld hl,(TRACE_LIMIT)
        ld a,h
        or l
        endm

; Evaluate the computed target of a jump.
evaluate_line_number macro
        call item_integer
        endm

; Load a real variable, which may hold an integer.
; In:   HL = its address
; Uses: A
fetch_real macro
        ld a,(hl)
        inc hl
        ld b,(hl)
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ld c,(hl)
        ld l,a
        ld h,b
        ld b,0
        endm

; Store the number in hand in the real variable at IX, and return.
store_real macro
        ld (ix+4),c
        jr store_integer
        endm

; Load a string variable.
; In:   HL = its descriptor
; Out:  the value; AF is kept
fetch_string macro
        ld e,(hl)
        inc hl
        inc hl
        ld b,(hl)
        inc hl
        ld h,(hl)
        ld l,b
        ld b,STRING
        endm

; Record that the accumulator holds E characters.
note_string_length macro
        nothing
        endm

; E = the room to give a string that grows to length E.
new_string_capacity macro
        nothing
        endm

; Deal with the room of the string at IX, if its new length E is zero.
release_empty_string macro
        if AS_DESCRIBED
        ld a,e
        or a
        call z,release_string_room
        endif
        endm

; Check HL as the address of a $ string.
check_string_address macro
        nothing
        endm

; In:   A = the first character of a name
; Out:  HL = the head of its chain. Uses AF.
chain_head macro
        cp '_'
        jr c,_place
        sub '_' - 'Z' - 1
_place:
        add a,a
        sub 2 * 'A' - (VARIABLE_HEADS - VARIABLE_PAGE)
        ld l,a
        ld h,high VARIABLE_PAGE
        endm

; In:   HL = a head or link
; Out:  HL = the record that it leads to; Z if there is none. Uses AF.
follow_link macro
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        or h
        endm

; Make the link at HL end its chain, and step over it.
end_chain macro
        ld (hl),0
        inc hl
        ld (hl),0
        inc hl
        endm

; In:   A = the first byte of an array's header; carry clear
; Out:  A = its number of dimensions
dimension_count macro
        nothing
        endm

; Turn the number of dimensions at HL into the first byte of a header.
store_dimension_count macro
        nothing
        endm

; Check DE as the extent of a dimension.
check_extent macro
        nothing
        endm

; Check the argument in hand against its parameter's type in A. Keeps AF.
check_argument_type macro
        nothing
        endm

; Zero the workspace at start-up, without using the stack.
clear_workspace macro
        ld hl,VARIABLE_PAGE
        xor a
_byte:
        ld (hl),a
        inc l
        jr nz,_byte
        endm

; Whatever else is reset with the heap.
heap_cleared macro
        nothing
        endm

; Load whatever follows the end marker in a program's file. Here that is only padding.
load_appended_data macro
        nothing
        endm
