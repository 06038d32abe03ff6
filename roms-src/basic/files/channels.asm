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
        call end_with_cr
        pop af
        call os_open
        jr byte_from_file

; CLOSE#channel
statement_close:
        call parse_channel
        call close_channel
        jr end_file_statement

; BGET#channel
function_bget:
        call parse_channel
        call os_get_byte
byte_from_file:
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
        restart evaluate_integer
        endif
        pop bc
        ld a,l
put_last_byte:
        call os_put_byte
end_file_statement:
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
        jr position_in_file

; PTR#channel
function_ptr:
        call parse_channel
        call os_get_pointer
position_in_file:
        ld bc,0
        ret

; PTR#channel = position
statement_set_ptr:
        call parse_position
        call os_set_pointer
        jr end_file_statement

        if BASIC_IV
; EXT#channel = length
statement_set_ext:
        call parse_position
        call os_set_length
        jr end_file_statement
        endif

; Read `#channel = position`.
; Out:  C = the channel, DE:HL = the position
parse_position:
        call parse_channel
        push bc
        call assigned_integer
        pop bc
        bit 7,d
        ret z
        fail 183, "Outside file"

; Read `#` and the item after it.
; Out:  C = the channel
parse_channel:
        restart skip_spaces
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
