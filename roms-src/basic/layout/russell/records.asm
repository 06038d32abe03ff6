; Russell's data files have no tags: a number is its five bytes, and a string is
; its characters and a CR. The channel is in C, which writing keeps.

; In:   DE:HL = mantissa or integer, B = exponent
write_file_number equ write_five_bytes

; Out:  the number
read_file_number equ read_five_bytes

; In:   HL = text, E = length
write_file_string:
        call write_text
        ld a,CR
        jp os_put_byte

; Out:  the string
read_file_string:
        ld hl,CR
        jr read_text_until
