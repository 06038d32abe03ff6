; LN, LOG and EXP.
;
; Both directions pass through a step: a factor 2^n * f(j), where f(j) is an
; 8-bit number close to 2^(j/16). Multiplying by it is cheap and exact, its
; logarithm is in a table, and it leaves an argument of at most 1/32.

STEP_THRESHOLD  equ 0                   ; offsets in an entry of log_steps
STEP_FACTOR     equ 1
STEP_SIZE       equ 8

; LOG
function_log:
        call item_number
        call wide_logarithm
        exx
        ld hl,log10_of_e
        call multiply_by_constant
        jp round_wide

; LN
function_ln:
        call item_number
        call wide_logarithm
        jp round_wide

; In:   a number
; Out:  its natural logarithm, wide
wide_logarithm:
        make_real
        jp z,error_log_range
        bit 7,d
        jp nz,error_log_range
        ld a,d
        ld b,c
        ld c,EXPONENT_BIAS
        push bc
        ld b,0
        exx
        pop bc
        ; Find the step that takes the number nearest to 1.
        ld hl,log_steps + STEP_THRESHOLD
        ld de,STEP_SIZE
        cp (hl)
        jr nc,_found
        cp LOWEST_THRESHOLD
        jr nc,_search
        exx
        inc c
        exx
        dec b
        jr _found
_search:
        add hl,de
        cp (hl)
        jr c,_search
_found: inc hl
        ld a,c
        sub b
        ld c,a
        sbc a,a
        ld b,a
        push bc
        push hl
        ld d,(hl)
        ld bc,EXPONENT_OF_ONE
        ld e,b
        ld h,b
        ld l,b
        call wide_multiply
        call one_minus
        call number_negate
        ld a,d
        cpl
        ld ix,logarithm_series
        call plain_series
        pop ix
        exx
        pop hl
        ; fall through

; In:   a wide number in the alternate set; HL = n, from -255 to 255;
;       IX = the factor byte of step j
; Out:  the number less the logarithm of 2^n * f(j), wide
subtract_step_logarithm:
        exx
        push_number
        ld hl,ln_2
        call load_wide
        exx
        ld a,h
        ld d,a
        ld e,a
        ld bc,0
        call integer_to_real
        push ix
        call wide_multiply
        exx
        pop hl
        inc hl
        call load_wide
        call wide_add
        exx
        pop_number
        exx
        jp wide_subtract

; EXP
function_exp:
        call item_real
        ; fall through

; In:   a wide number
; Out:  e to that power, a real
exponential:
        ld a,c
        cp EXPONENT_OF_ONE + 7
        jr nc,_out_of_range
        ; 16n + j is the nearest whole number to 16x / ln 2.
        push_number
        ld a,EXPONENT_OF_ONE + 10
        sub c
        ld hl,0
        cp 16
        jr nc,_step
        push af
        set 7,d
        ld bc,47274                     ; 2^15 / ln 2
        call word_times_word
        pop bc
        ex de,hl
_shift: srl h
        rr l
        djnz _shift
        jr nc,_step
        inc hl
_step:  exx
        pop_number
        bit 7,d
        exx
        call nz,negate_integer
        ld a,l
        and 15
        add a,a
        add a,a
        add a,a
        ld e,a
        ld d,0
        ld ix,log_steps + STEP_FACTOR
        add ix,de
        add hl,hl
        sbc a,a
        add hl,hl
        add hl,hl
        add hl,hl
        ld l,h
        ld h,a
        push hl
        call _step_times_series
        call round_wide
        ex (sp),hl
        add hl,bc
        ld a,h
        ld c,l
        pop hl
        or a
        jr nz,_beyond
        or c
        ret nz
        jp zero_number
_beyond:
        ld d,a
        if EXP_OVERFLOWS_FIRST
        ld a,c
        and %11111110
        or d
        dec a
        jp z,error_too_big
        endif
_out_of_range:
        bit 7,d
        jp nz,zero_number
        jp error_exponent_range
        ; With t what the step leaves of x, the series multiplies f(j) by e^t.
_step_times_series:
        ld bc,EXPONENT_OF_ONE
        push bc
        ld d,(ix+0)
        ld e,b
        push de
        ld d,b
        push de
        call subtract_step_logarithm
        ld a,d
        ld ix,exponential_series
        jp series_times_stacked
