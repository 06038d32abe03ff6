; How Russell's BASIC treats numbers, where the two families differ. A flag is 1 if its
; comment holds.

STRING_FIGURES       equ 9              ; STR$ shows this many, unless @% says otherwise
MOST_DIGITS_ASKED    equ 100            ; @% is taken to ask for no more
POINT_MAKES_REAL     equ 0              ; `5.` is a real
SPACE_AFTER_SIGN     equ 0              ; VAL takes `- 5`
SPACE_AFTER_RND      equ 1              ; `RND (5)` has an argument
STYLE_IS_BITS        equ 1              ; only the low two bits of @%'s style count
ALWAYS_SHOWS_POINT   equ 0              ; `2.` and `2.E1` in the fixed and exponent styles
EXP_OVERFLOWS_FIRST  equ 0              ; up to four times the greatest real, EXP is only too big
DIGITS_FIT_STYLE     equ 0              ; find_digits leaves the fixed style only if they fit it
SUMS_ARE_EXACT       equ 1              ; bits shifted beyond the extra byte still break a tie
PRODUCTS_ARE_EXACT   equ 1              ; and so are rounded even for RND(n)
LONG_FACTORS_ARE_REAL equ 0             ; a product is real if a factor is 32768 or more
RAD_DIVIDES          equ 1              ; by DEG's constant
QUOTIENTS_CAN_TIE    equ 0              ; a quotient is cut to 39 bits before it is rounded
ROOTS_ARE_AVERAGED   equ 0              ; SQR rounds twice
