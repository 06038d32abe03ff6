; The handler of every token from $80 up: functions first, then statements.

FIRST_STATEMENT_TOKEN equ TOKEN_WHILE

; A keyword that only version 5 has, and the error that stands for it elsewhere.
version_5 macro handler, otherwise
        if HAS_VERSION_5
        dw handler
        else
        dw otherwise
        endif
        endm

        align_page
token_handlers:
        dw error_bad_operand            ; AND
        dw error_bad_operand            ; DIV
        dw error_bad_operand            ; EOR
        version_5 function_mod, error_bad_operand
        dw error_bad_operand            ; OR
        dw error_bad_operand            ; ERROR
        dw error_bad_operand            ; LINE
        dw error_bad_operand            ; OFF
        dw error_bad_operand            ; STEP
        dw error_bad_operand            ; SPC
        dw error_bad_operand            ; TAB
        dw error_bad_operand            ; ELSE
        dw error_bad_operand            ; THEN
        dw function_line_number
        dw function_openin
        dw function_ptr
        dw function_page
        dw function_time
        dw function_lomem
        dw function_himem
        dw function_abs
        dw function_acs
        dw function_adval
        dw function_asc
        dw function_asn
        dw function_atn
        dw function_bget
        dw function_cos
        dw function_count
        dw function_deg
        dw function_erl
        dw function_err
        dw function_eval
        dw function_exp
        dw function_ext
        dw function_false
        dw function_fn
        dw function_get
        dw function_inkey
        dw function_instr
        dw function_int
        dw function_len
        dw function_ln
        dw function_log
        dw function_not
        dw function_openup
        dw function_openout
        dw function_pi
        dw function_point
        dw function_pos
        dw function_rad
        dw function_rnd
        dw function_sgn
        dw function_sin
        dw function_sqr
        dw function_tan
        dw function_top                 ; TO, then P
        dw function_true
        dw function_usr
        dw function_val
        dw function_vpos
        dw function_chr
        dw function_get_string
        dw function_inkey_string
        dw function_left
        dw function_mid
        dw function_right
        dw function_str
        dw function_string
        dw function_eof
        version_5 function_sum, error_bad_operand

        assert ($ - token_handlers) = (FIRST_STATEMENT_TOKEN - $80) * 2
        version_5 statement_while, error_syntax
        version_5 statement_case, error_syntax
        version_5 statement_when, error_syntax
        dw error_syntax                 ; OF
        version_5 continue_line, error_syntax           ; ENDCASE
        version_5 statement_when, error_syntax          ; OTHERWISE
        version_5 continue_line, error_syntax           ; ENDIF
        version_5 statement_endwhile, error_syntax
        dw statement_set_ptr
        dw statement_set_page
        dw statement_set_time
        dw statement_set_lomem
        dw statement_set_himem
        dw statement_sound
        dw statement_bput
        dw statement_call
        dw statement_chain
        dw statement_clear
        dw statement_close
        dw statement_clg
        dw statement_cls
        dw statement_rem                ; DATA
        dw statement_rem                ; DEF
        dw statement_dim
        dw statement_draw
        dw statement_end
        dw statement_endproc
        dw statement_envelope
        dw statement_for
        dw statement_gosub
        dw statement_goto
        dw statement_gcol
        dw statement_if
        dw statement_input
        dw statement_let
        dw statement_local
        dw statement_mode
        dw statement_move
        dw statement_next
        dw statement_on
        dw statement_vdu
        dw statement_plot
        dw statement_print
        dw statement_proc
        dw statement_read
        dw statement_rem
        dw statement_repeat
        dw statement_report
        dw statement_restore
        dw statement_return
        dw statement_run
        dw statement_stop
        dw statement_colour
        dw statement_trace
        dw statement_until
        dw statement_width
        dw statement_oscli
        assert ($ - token_handlers) = 256
