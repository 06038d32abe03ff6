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

; In:   HL = where the product goes; its operands have been measured
multiply_matrices:
        push hl
        pop ix
        ld a,(ELEMENT_TYPE)
        rla
        jp c,error_type_mismatch
        ld de,(PRODUCT_COLUMNS)
        call size_of_elements
        ld (PRODUCT_STRIDE),bc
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
        ret

; In:   HL = the top of a column of the right
; Out:  the sum of its products with the present row; IX = the next row
row_times_column:
        exx
        call zero_number
        exx
        ld ix,(PRODUCT_LEFT)
        ld bc,(PRODUCT_DEPTH)
_term:  push bc
        push hl
        ld de,(PRODUCT_STRIDE)
        add hl,de
        ex (sp),hl
        exx
        push_number
        call take_element
        exx
        ld (PRODUCT_ELEMENT),ix
        ex de,hl
        ld a,(ELEMENT_TYPE)
        call load_operand
        call number_multiply
        exx
        pop_number
        call number_add
        exx
        ld ix,(PRODUCT_ELEMENT)
        pop hl
        pop bc
        dec bc
        ld a,b
        or c
        jr nz,_term
        exx
        ret
