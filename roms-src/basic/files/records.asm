; PRINT# and INPUT#. How a value looks in the file is up to the layout.

; PRINT#channel, value...
statement_print_file:
        call parse_channel
_value:
        call accept_comma
        jp nz,end_statement
        push bc
        push iy
        call evaluate
        pop ix
        ld a,c
        pop bc
        jr nz,_string
        ld b,a
        call write_file_number
        jr _value
_string:
        call write_file_string
        jr _value

; INPUT#channel, variable...
statement_input_file:
        call parse_channel
_variable:
        call accept_comma
        jp nz,end_statement
        push bc
        call parse_target
        pop bc
        bit ARRAY_BIT,a
        jp nz,error_bad_array
        push bc
        push af
        call _read_value
        pop af
        call store_value
        pop bc
        jr _variable
_read_value:
        rla
        jp c,read_file_string
        jp read_file_number

; Write a number's four bytes, low first, and then its exponent.
; In:   DE:HL and B = the number, C = the channel
write_five_bytes:
        call write_four_bytes
        ld a,b
        jp os_put_byte

write_four_bytes:
        ld a,l
        call os_put_byte
        ld a,h
        call os_put_byte
        ld a,e
        call os_put_byte
        ld a,d
        jp os_put_byte

; The reverse of write_five_bytes.
; In:   C = the channel
; Out:  the number
read_five_bytes:
        call read_four_bytes
        call os_get_byte
        ld c,a
        ld b,0
        ret

read_four_bytes:
        call os_get_byte
        ld l,a
        call os_get_byte
        ld h,a
        call os_get_byte
        ld e,a
        call os_get_byte
        ld d,a
        ret
