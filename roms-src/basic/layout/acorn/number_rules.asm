; How Acorn's BASIC treats numbers, where the two families differ. A flag is 1 if its
; comment holds.

STRING_FIGURES       equ 10             ; STR$ shows this many, unless @% says otherwise
MOST_DIGITS_ASKED    equ 10             ; @% is taken to ask for no more
POINT_MAKES_REAL     equ 1              ; `5.` is a real
SPACE_AFTER_SIGN     equ 1              ; VAL takes `- 5`
SPACE_AFTER_RND      equ 0              ; `RND (5)` has an argument
STYLE_IS_BITS        equ 0              ; only the low two bits of @%'s style count
ALWAYS_SHOWS_POINT   equ 1              ; `2.` and `2.E1` in the fixed and exponent styles
EXP_OVERFLOWS_FIRST  equ 1              ; up to four times the greatest real, EXP is only too big
DIGITS_FIT_STYLE     equ 1              ; find_digits leaves the fixed style only if they fit it
SUMS_ARE_EXACT       equ 0              ; bits shifted beyond the extra byte still break a tie
PRODUCTS_ARE_EXACT   equ 0              ; and so are rounded even for RND(n)
LONG_FACTORS_ARE_REAL equ 1             ; a product is real if a factor is 32768 or more
RAD_DIVIDES          equ 0              ; by DEG's constant
QUOTIENTS_CAN_TIE    equ 1 - BASIC_IV   ; a quotient is cut to 39 bits before it is rounded
ROOTS_ARE_AVERAGED   equ 1 - BASIC_IV   ; SQR rounds twice
