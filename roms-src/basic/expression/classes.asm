; The class of every byte of text: an operator's rank, or one of these below them.

CLASS_LETTER    equ 0                   ; may start a name
CLASS_DIGIT     equ 1                   ; may go on with one
CLASS_OTHER     equ 2
CLASS_SPACE     equ 3

; Give every byte before `character` that has no class yet the class `filler`.
classes_up_to macro character, filler
        ds character_classes + character - $, filler
        endm

class   macro character, rank
        classes_up_to character, CLASS_OTHER
        db low rank
        endm

        align_page
character_classes:
        class ' ', CLASS_SPACE
        class '*', rank_multiply
        class '+', rank_add
        class '-', rank_subtract
        class '/', rank_divide
        classes_up_to '9' + 1, CLASS_DIGIT
        class '<', rank_less
        class '=', rank_equal
        class '>', rank_greater
        class '@', CLASS_LETTER
        classes_up_to 'Z' + 1, CLASS_LETTER
        class '^', rank_power
        classes_up_to 'z' + 1, CLASS_LETTER
        class TOKEN_AND, rank_and
        class TOKEN_DIV, rank_div
        class TOKEN_EOR, rank_eor
        class TOKEN_MOD, rank_mod
        class TOKEN_OR, rank_or
        classes_up_to 256, CLASS_OTHER
