; Reading a statement's numbers, and sending them to the screen.
;
; A VDU command is sent only when all its numbers are known, because a FN among
; them may print. Until then they wait on the stack.

MOST_WORDS      equ 14                  ; ENVELOPE's

        private WORDS, 2 * MOST_WORDS

; Read integers separated by commas, and keep the low word of each.
; In:   B = how many
; Out:  HL -> the words
read_words:
        ld c,b
        jr _read
_comma:
        call expect_comma
_read:
        push bc
        restart evaluate_integer
        pop bc
        push hl
        djnz _comma
        ld hl,WORDS + 2 * MOST_WORDS
_store:
        pop de
        dec hl
        ld (hl),d
        dec hl
        ld (hl),e
        dec c
        jr nz,_store
        ret

; Read `x,y`.
; Out:  DE = x, HL = y
read_pair:
        restart evaluate_integer

; The same, when x is in HL and `,y` is to come.
read_second:
        push hl
        call comma_integer
        pop de
        ret

        if HAS_VERSION_5 or BASIC_IV
; Step over a token, if it comes next.
; In:   B = the token
; Out:  Z if it was there
; Uses: AF
accept_keyword:
        restart skip_spaces
        cp b
        ret nz
        inc iy
        ret

; Send a byte, and then B zeros.
; Uses: AF, B
send_with_zeros:
        call os_write_char
        xor a
        djnz send_with_zeros
        jr send_byte
        endif

; PLOT A,DE,HL
; Uses: AF, B
send_plot:
        ld b,VDU_PLOT

; Send the graphics code B, the byte A, and the words DE and HL.
; Uses: AF
send_long_command:
        push af
        ld a,b
        call send_graphics_code
        pop af
        call os_write_char

; Send the words DE and HL.
; Uses: AF
send_pair:
        call _word
_word:
        ex de,hl
        ld a,l
        call os_write_char
        ld a,h
send_byte:
        jp os_write_char
