; Macros that every ROM shares.

; Stop the assembly unless `condition` holds. It may not look forwards.
assert  macro condition
        if (condition) = 0
        .error assertion failed
        endif
        endm

; Pad to the next 256-byte page, for tables indexed by one register.
align_page macro
        ds (256 - ($ and 255)) and 255
        endm

; Name the next `size` bytes of private RAM. The image does not grow.
private macro name, size
name    equ private_cursor
private_cursor defl private_cursor + size
        endm
