; Opening and closing files, and moving through them a byte at a time.

NO_SUCH_CHANNEL equ 254

; OPENIN name, OPENOUT name, OPENUP name
function_openin:
        ld a,OPEN_TO_READ
        jr open_named_file
function_openout:
        ld a,OPEN_TO_CREATE
        jr open_named_file
function_openup:
        ld a,OPEN_TO_UPDATE
open_named_file:
        push af
        call item_string
        ld h,STRING_ACCUMULATOR / 256
        ld l,e
        ld (hl),CR
        ld l,0
        pop af
        call os_open
        jp return_byte

        assert (STRING_ACCUMULATOR and $FF) = 0

; CLOSE#channel
statement_close:
        call parse_channel
        call close_channel
        jp end_statement

; BGET#channel
function_bget:
        call parse_channel
        call os_get_byte
        jp return_byte

; BPUT#channel, byte or string
statement_bput:
        call parse_channel
        push bc
        call expect_comma
        if HAS_VERSION_5
        call evaluate
        jp nz,put_line
        call number_to_integer
        else
        call evaluate_integer
        endif
        pop bc
        ld a,l
        call os_put_byte
        jp end_statement

; EOF#channel
function_eof:
        call parse_channel
        call os_at_end
        jp c,return_true
        jp return_false

; EXT#channel
function_ext:
        call parse_channel
        call os_get_length
        ld bc,0
        ret

; PTR#channel
function_ptr:
        call parse_channel
        call os_get_pointer
        ld bc,0
        ret

; PTR#channel = position
statement_set_ptr:
        call parse_channel
        push bc
        call expect_equals
        call evaluate_integer
        pop bc
        bit 7,d
        jr nz,_negative
        call os_set_pointer
        jp end_statement
_negative:
        fail 183, "Outside file"

; Read `#` and the item after it.
; Out:  C = the channel
parse_channel:
        call skip_spaces
        cp '#'
        jp nz,error_missing_hash
        inc iy
        call item_integer
        ld c,l
        ld a,h
        or e
        or d
        ret z
        ld c,NO_SUCH_CHANNEL
        ret

ERROR_FILE_NOT_FOUND equ 214

error_file_not_found:
        fail ERROR_FILE_NOT_FOUND, "File not found"
