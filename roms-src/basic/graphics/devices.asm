; Questions for the screen, and the statements that wait: all of screen_call.

function_pos:
        ld a,SCREEN_POS
        jr ask_screen

function_vpos:
        ld a,SCREEN_VPOS
        jr ask_screen

; ADVAL n
function_adval:
        call item_integer
        ld a,SCREEN_ADVAL
        jr ask_screen

        if HAS_VERSION_5
function_mode:
        ld a,SCREEN_MODE
        jr ask_screen

; TINT(x,y). Unlike POINT's, its bracket is not part of the token.
function_tint:
        ld b,'('
        call accept_keyword
        jp nz,error_syntax
        ld a,SCREEN_TINT
        jr ask_about_pixel
        endif

; POINT(x,y)
function_point:
        ld a,SCREEN_POINT
ask_about_pixel:
        push af
        ld b,2
        call read_words
        call expect_close
        pop af
ask_screen:
        call screen_call
        ld bc,0
        ret

; Make a request that waits a little, and give Escape its chance.
; In:   A = the request
; Out:  DE:HL = the answer; Z if that is 0
ask_patiently:
        call screen_call
        call check_escape
        ld a,d
        or e
        or h
        or l
        ret

; SOUND channel,volume,pitch,duration. It waits for room in the channel's queue.
statement_sound:
        ld b,4
        call read_words
_offer:
        push hl
        ld a,SCREEN_SOUND
        call ask_patiently
        pop hl
        jr nz,_offer
end_device_statement:
        jp end_statement

; ENVELOPE and fourteen numbers. An envelope never changes how long a note holds
; its channel, so only a layout with a place for envelopes has anything to do.
statement_envelope:
        ld b,MOST_WORDS
        call read_words
        if MACHINE = MACHINE_DOS86
        ld a,(hl)                       ; eight bytes each: the number, and the pitch envelope
        dec a
        and 3
        add a,a
        add a,a
        add a,a
        add a,low ENVELOPE_DATA
        ld e,a
        ld d,high ENVELOPE_DATA
        ld bc,8
_copy:
        ldi
        inc hl
        jp pe,_copy
        endif
        jr end_device_statement

        if HAS_VERSION_5

; WAIT centiseconds. On its own, it waits for the next frame.
statement_wait:
        restart at_statement_end
        ld de,-1
        call nz,evaluate_integer
_wait:
        ld a,SCREEN_WAIT
        call ask_patiently
        jr nz,_wait
        jr end_device_statement

; MOUSE x,y,buttons. The pointer belongs to the host, so MOUSE followed by a
; keyword, such as OFF or TO, does nothing.
statement_mouse:
        restart skip_spaces
        sub ' '
        cp 128 - ' '
        jr nc,_skip
        ld b,3
        jr _assign
_comma:
        call expect_comma
_assign:
        push bc
        call parse_target
        pop hl
        push hl
        push af
        ld a,SCREEN_MOUSE
        call ask_screen
        pop af
        call store_value
        pop bc
        djnz _comma
_skip:
        restart at_statement_end
        jr z,end_device_statement
        inc iy
        jr _skip

        endif
