; Reading a statement's numbers, and sending them to the screen.
;
; All the numbers are read before any byte is sent, because a FN among them
; may print.

MOST_ARGUMENTS  equ 14                  ; ENVELOPE's

        private ARGUMENTS, 2 * MOST_ARGUMENTS

ARGUMENT_1      equ ARGUMENTS
ARGUMENT_2      equ ARGUMENTS + 2
ARGUMENT_3      equ ARGUMENTS + 4
ARGUMENT_4      equ ARGUMENTS + 6

; Set up read_arguments for a list of `fewest` to `most` numbers.
between macro fewest, most
        ld bc,most + 256 * fewest
        endm

; Read `x,y`, as read_arguments does.
read_coordinates:
        between 2, 2

; Read integers separated by commas, keeping the low word of each.
; In:   B = how many there must be, C = how many there may be
; Out:  HL = ARGUMENTS, which holds them; A = how many there were
; Uses: everything
read_arguments:
        xor a
_read:
        push bc
        push af
        call evaluate_integer
        pop af
        pop bc
        push hl
        inc a
        cp c
        jr z,_store
        ld e,a
        call accept_comma
        ld a,e
        jr z,_read
        cp b
        jp c,error_missing_comma
_store:
        ld b,a
        ld e,a
        ld d,0
        ld hl,ARGUMENTS
        add hl,de
        add hl,de
_word:
        pop de
        dec hl
        ld (hl),d
        dec hl
        ld (hl),e
        djnz _word
        ret

; Step over a token, if it comes next.
; In:   B = the token
; Out:  Z if it was there
; Uses: AF
accept_keyword:
        call skip_spaces
        cp b
        ret nz
        inc iy
        ret

; Send a code, and then the low bytes of some arguments.
; In:   A = the code, HL -> the first argument, B = how many
; Out:  HL -> the next argument
; Uses: AF, B
send_with_arguments:
        call os_write_char
_argument:
        ld a,(hl)
        inc hl
        inc hl
        call os_write_char
        djnz _argument
        ret

; Send a byte, and then a pair of words from memory.
; In:   A = the byte, HL -> the words
; Out:  HL -> past them
; Uses: AF, B
send_with_coordinates:
        ld b,4
_byte:
        call os_write_char
        ld a,(hl)
        inc hl
        djnz _byte
        jp os_write_char

; Send a byte, and then B zeros.
; Uses: AF, B
send_with_zeros:
        call os_write_char
        xor a
        djnz send_with_zeros
        jp os_write_char
