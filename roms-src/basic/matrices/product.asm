; The matrix product, a().b(). A vector is a row on the left and a column on the right.

        private PRODUCT_ROWS, 2
        private PRODUCT_DEPTH, 2        ; the left's columns, and the right's rows
        private PRODUCT_COLUMNS, 2
        private PRODUCT_LEFT, 2         ; the first element of the present row
        private PRODUCT_ELEMENT, 2
        private PRODUCT_RIGHT, 2
        private PRODUCT_STRIDE, 2       ; the bytes in a row of the right

; Note the shapes of two operands, and see that they fit.
; In:   DE = the left's header, HL = the right's
; Out:  DE = how many elements the product has
; Uses: AF, BC, HL
measure_product:
        push de
        call read_shape
        ld (PRODUCT_RIGHT),hl
        ld (PRODUCT_DEPTH),de
        ld (PRODUCT_COLUMNS),bc
        pop hl
        call read_shape
        ld (PRODUCT_LEFT),hl
        ld h,b
        ld l,c
        jr nz,_matrix
        ex de,hl
_matrix:
        ld (PRODUCT_ROWS),de
        ld bc,(PRODUCT_DEPTH)
        or a
        sbc hl,bc
        jp nz,error_type_mismatch
        ld bc,(PRODUCT_COLUMNS)
        call word_times_word
        ld a,d
        or e
        jp nz,error_type_mismatch
        ex de,hl
        ret

; In:   HL = an array's header
; Out:  DE, BC = its extents, HL = its first element; for a vector, Z and BC = 1
; Uses: AF
read_shape:
        ld a,(hl)
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ld bc,1
        dec a
        ret z
        ld c,(hl)
        inc hl
        ld b,(hl)
        inc hl
        cp 2
        ret c
        jp error_type_mismatch

; Fill a term's room with the product that has been measured; or, if PRODUCT_ROWS is 0,
; with a copy of the elements at PRODUCT_LEFT.
; In:   HL = the room, DE = its size
; Uses: everything but IX and IY
fill_room:
        ld bc,(PRODUCT_ROWS)
        ld a,b
        or c
        jr nz,multiply_matrices
        ld b,d
        ld c,e
        ex de,hl
        ld hl,(PRODUCT_LEFT)
        ldir
        ret

multiply_matrices:
        push ix
        push hl
        ld de,(PRODUCT_COLUMNS)
        call size_of_elements
        ld (PRODUCT_STRIDE),bc
        pop ix
_row:   ld hl,(PRODUCT_RIGHT)
        ld bc,(PRODUCT_COLUMNS)
_column:
        push bc
        push hl
        push ix
        call row_times_column
        ex (sp),ix
        call put_element
        pop de                          ; the next row of the left
        ex (sp),ix
        call next_element
        ex (sp),ix
        pop hl
        pop bc
        dec bc
        ld a,b
        or c
        jr nz,_column
        ld (PRODUCT_LEFT),de
        ld hl,(PRODUCT_ROWS)
        dec hl
        ld (PRODUCT_ROWS),hl
        ld a,h
        or l
        jr nz,_row
        pop ix
        ret

; In:   HL = the top of a column of the right
; Out:  the sum of its products with the present row; IX = the next row
row_times_column:
        ld (PRODUCT_ELEMENT),hl
        ld ix,(PRODUCT_LEFT)
        ld de,(PRODUCT_DEPTH)
        ld hl,add_product
        jp fold_numbers

; Add to the left operand the right times the next element down the column.
add_product:
        exx
        push_number
        ld hl,(PRODUCT_STRIDE)
        ld de,(PRODUCT_ELEMENT)
        add hl,de
        ld (PRODUCT_ELEMENT),hl
        ld a,(ELEMENT_TYPE)
        call load_operand
        jr multiply_and_add

; Add to the left operand the square of the right.
add_square:
        exx
        push_number
        exx
        call copy_number
multiply_and_add:
        call require_number
        call number_multiply
        exx
        pop_number
        jp number_add
