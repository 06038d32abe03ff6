; PRINT# and INPUT#. How a value looks in the file is up to the layout.

; PRINT#channel, value...
statement_print_file:
        call parse_channel
_value:
        restart accept_comma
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
        restart accept_comma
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
        call write_low_byte
write_four_bytes:
        call write_two_bytes
write_two_bytes:
        call write_low_byte
write_low_byte:
        ld a,l
        ld l,h
        ld h,e
        ld e,d
        ld d,b
        jp os_put_byte

; The reverse of write_five_bytes.
; In:   C = the channel
; Out:  the number
read_five_bytes:
        call read_four_bytes
        call os_get_byte
        ld c,a
        ret

; Out:  DE:HL; B = 0
read_four_bytes:
        ld b,4
_byte:
        call os_get_byte
        ld l,h
        ld h,e
        ld e,d
        ld d,a
        djnz _byte
        ret
