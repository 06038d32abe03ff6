; Operands that the site cache does not hold, or does not hold yet.

; Parse the item at IY.
; Out:  the value, A = the rank of what follows
operand_uncached:
        ld (SITE_START),iy
        ld a,(iy+0)
        cp ' '
        call z,skip_spaces
        cp '('
        jr z,bracket_operand
        or a
        jp m,keyword_operand
        ld l,a
        ld h,high character_classes
        ld a,(hl)
        cp CLASS_DIGIT
        jr c,variable_operand
        jp z,decimal_operand
        restart require_depth
        ld a,(iy+0)
        inc iy
        ld hl,operand_symbols
        jp jump_by_choice

operand_symbols:
        choice '-', negative_operand
        choice '?', byte_at_operand
        choice '"', text_operand
        choice '&', hexadecimal_operand
        choice '!', word_at_operand
        choice '$', string_at_operand
        choice '.', fraction_operand
        choice '+', positive_operand
        if HAS_VERSION_5
        choice '%', binary_operand
        choice '^', address_operand
        choice '|', real_at_operand
        choice TOKEN_TINT, tint_operand
        endif
        choice 0, error_bad_operand

bracket_operand:
        restart require_depth
        inc iy
        restart expression
        ld a,(iy+0)
        cp ')'
        jp nz,error_missing_close
        inc iy
        jp next_rank

variable_operand:
        call locate_variable
        jr nz,_unknown
        call variable_site
        jp (hl)
_unknown:
        bit ARRAY_BIT,c
        jp nz,error_unknown_array
        ld a,(UNKNOWN_IS_COUNTER)
        or a
        jp z,error_no_such_variable
        restart skip_spaces
        ld de,STATIC_VARIABLES + ('P' - '@') * 4
        jp site_integer

keyword_operand:
        check_depth
        ld a,(iy+0)
        inc iy
        ld hl,next_rank
        push hl
        cp FIRST_STATEMENT_TOKEN
        jr nc,_also_a_statement
        add a,a
        ld l,a
        ld h,high token_handlers
        ld a,(hl)
        inc l
        ld h,(hl)
        ld l,a
        jp (hl)
_also_a_statement:
        ld hl,_functions
        jp jump_by_choice
_functions:
        if HAS_VERSION_5
        choice TOKEN_DIM, function_dim
        choice TOKEN_END, function_end
        choice TOKEN_REPORT, function_report
        choice TOKEN_MODE, function_mode
        choice TOKEN_WIDTH, function_width
        endif
        choice 0, error_bad_operand

negative_operand:
        call signed_operand
        push af
        call require_number
        call number_negate
        pop af
        ret

positive_operand:
        call signed_operand
        check_unary_plus

function_not:
        call item_integer
        ld a,l
        cpl
        ld l,a
        scf                             ; NOT n is -n - 1
        jp negate_upper_bytes

function_true equ return_true
function_false equ return_false

; A line number as TRACE, or a careless expression, finds it.
function_line_number:
        call decode_line_number
        ex de,hl
        jp return_word

byte_at_operand:
word_at_operand:
string_at_operand:
real_at_operand:
        call indirect_address
        jp load_operand

; An array's element.
; In:   HL = the site's kind, DE = its word
element_operand:
        dec l
        ld a,(hl)
        call element_address
        jp load_operand

; A variable, ? or !, and an offset.
offset_operand:
        dec l
        ld a,(hl)
        call offset_address
        jp load_operand

        if HAS_VERSION_5
; ^variable
address_operand:
        call parse_target
        bit ARRAY_BIT,a
        push ix
        pop hl
        call nz,follow_alias_if_any
        call return_word
        jp next_rank

tint_operand:
        call function_tint
        jp next_rank
        endif

; EVAL. The text is tokenised on to the stack, since it may call a FN that uses
; the accumulator.
function_eval:
        call item_string
        call end_with_cr
        push iy
        mark_stack
        ld bc,256
        reserve_stack
        push ix
        push hl
        ex de,hl
        ld hl,STRING_ACCUMULATOR
        call tokenise_expression
        pop iy
        call evaluate
        pop ix
        drop_string
        pop iy
        ret
