; Ways for a function to return an integer.

return_false:
        xor a
return_byte:
        ld l,a
        ld h,0
return_word:
        ld de,0
        ld b,d
        ld c,d
        ret

return_true:
        ld hl,0 - 1
return_signed_word:
        ld a,h
        rla
        sbc a,a
        ld d,a
        ld e,a
        ld bc,0
        ret
