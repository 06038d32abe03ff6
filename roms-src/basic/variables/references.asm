; References: text that names a place where a value is kept.

; Parse a variable, element, whole array or indirection that must exist.
parse_variable:
        ld b,0
        jr parse_reference

; The same, making the variable if it is new.
; Out:  IX = the address of its value, A = its type; IY at what follows, past spaces
parse_target:
        ld b,1
parse_reference:
        call read_site
        jr c,reference_uncached

; The same for a site that take_site has read.
site_reference:
        dec l
        ld a,(hl)
        and SITE_CONSTANT
        jr nz,compound_reference
        ld a,(hl)
reference_found:
        ld ixl,e
        ld ixh,d
        ret

compound_reference:
        cp SITE_BASE
        ld a,(hl)
        jr z,_offset
        jp nc,error_syntax
        call element_address
        jr reference_found
_offset:
        call offset_address
        jr reference_found

reference_uncached:
        ld (SITE_START),iy
        restart skip_spaces
        call starts_name
        jr nc,_indirection
        push bc
        call locate_variable
        jr z,_known
        pop af                          ; A = whether to make it
        push af
        call make_target
_known:
        pop af
        call variable_site
        jr site_reference
_indirection:
        inc iy
        call indirect_address
        jr reference_found

; Out:  Z if the byte in A is a unary indirection
is_indirection_symbol:
        if HAS_VERSION_5
        cp '|'
        ret z
        endif
        cp '?'
        ret z
        cp '!'
        ret z
        cp '$'
        ret

; Step over spaces.
; Out:  carry if a variable or an indirection may start at IY
; Uses: AF, HL
starts_reference:
        restart skip_spaces
        call is_indirection_symbol
        scf
        ret z
        ; fall through

; In:   A = a byte of text
; Out:  carry if a variable's name can start with it
; Uses: HL
starts_name:
        ld l,a
        ld h,high character_classes
        ld a,(hl)
        cp CLASS_DIGIT
        ld a,l
        ret

; Deal with a name that locate_variable did not find. An element's array is never made.
; In:   A = 0 if it may not be made, and the rest as locate_variable left them
; Out:  as add_variable
make_target:
        or a
        jp z,error_no_such_variable
        bit ARRAY_BIT,c
        jr nz,_array
        check_new_variable
        call is_offset
        jp nz,add_variable
        jp error_mistake
_array:
        if HAS_VERSION_5
        restart skip_spaces
        cp ')'
        jp z,add_variable
        endif
        jp error_bad_array

; Remember a variable as the site that began at SITE_START.
; In:   HL = its value, C = its type, IY past its name
; Out:  as take_site
variable_site:
        ex de,hl
        ld a,c
        and 255 - TYPE_ARRAY
        ld hl,site_real - site_page
        cp TYPE_REAL
        jr z,_typed
        ld hl,COMPOUND_SITE_SIZE * 256 + (site_integer - site_page)
        cp TYPE_INTEGER
        jr z,_typed
        ld hl,COMPOUND_SITE_SIZE * 2 * 256 + (site_string - site_page)
        jr nc,_typed
        ld hl,COMPOUND_SITE_SIZE * 3 * 256 + (site_byte - site_page)
_typed:                                 ; L = its simple kind, H = its place among the others
        cp c
        jr nz,_array
        ld a,(iy+0)
        cp '?'
        jr z,_unusual
        cp '!' + 1
        jr nc,_simple
_unusual:
        call is_offset
        ld a,low (base_sites + 1)
        jr z,_compound
        restart skip_spaces
_simple:
        ld a,l
        jp offer_site
_array:
        if HAS_VERSION_5
        restart skip_spaces
        cp ')'
        jr nz,_element
        inc iy
        restart skip_spaces
        ld a,low (array_sites + 1)
        jr _compound
        endif
_element:
        ld a,low (element_sites + 1)
_compound:
        add a,h
        jp offer_site

; In:   C = a variable's type, IY straight after the variable
; Out:  Z if it is the base of a ? or !
; Uses: AF
is_offset:
        bit 7,c
        ret nz
        ld a,(iy+0)
        cp '?'
        ret z
        cp '!'
        ret

; Work out where `base?offset` or `base!offset` is.
; In:   DE = the address of the base's value, A = its type, IY at the operator
; Out:  DE = the address, A = the type there
offset_address:
        and 255 - SITE_BASE
        restart require_depth
        call load_operand
        ld a,c
        or a
        call nz,number_to_integer
        push hl
        ld a,(iy+0)
        push af
        inc iy
        call item_integer
        pop af
        pop de
        add hl,de
        ex de,hl
        sub '?'
        ret z                           ; TYPE_BYTE_AT
        ld a,TYPE_INTEGER + TYPE_INDIRECT
        ret

; Work out where a unary ?, !, $ or | points.
; In:   A = the operator, IY past it
; Out:  DE = the address, A = the type there
indirect_address:
        ld b,TYPE_BYTE_AT
        cp '?'
        jr z,_address
        ld b,TYPE_INTEGER + TYPE_INDIRECT
        cp '!'
        jr z,_address
        if HAS_VERSION_5
        ld b,TYPE_REAL + TYPE_INDIRECT
        cp '|'
        jr z,_address
        endif
        cp '$'
        jp nz,error_no_reference
        call item_integer
        check_string_address
        ex de,hl
        ld a,TYPE_STRING_AT
        ret
_address:
        push bc
        call item_integer
        ex de,hl
        pop af
        ret
