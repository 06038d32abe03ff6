; The Z80's ports, with all sixteen bits of their addresses.

; PUT port, byte
statement_put:
        restart evaluate_integer
        push hl
        call comma_integer
        pop bc
        out (c),l
        jp end_statement

; GET(port)
function_get_port:
        call item_integer
        ld b,h
        ld c,l
        in a,(c)
        jp return_byte
