; How Russell's BASIC treats numbers, where the two families differ. A flag is 1 if its
; comment holds.

STRING_FIGURES       equ 9              ; STR$ shows this many, unless @% says otherwise
MOST_DIGITS_ASKED    equ 100            ; @% is taken to ask for no more
POWERS_ARE_REAL      equ 0              ; even 2^3
CUTS_LONG_PRODUCTS   equ 1              ; a product of integers that overflows is not rounded
POINT_MAKES_REAL     equ 0              ; `5.` is a real
READS_EXTRA_DIGIT    equ 0              ; the first digit beyond 32 bits still counts
SPACE_AFTER_SIGN     equ 0              ; VAL takes `- 5`
SPACE_AFTER_E        equ 1              ; VAL takes `1E 2`
SPACE_AFTER_RND      equ 1              ; `RND (5)` has an argument
STYLE_IS_BITS        equ 1              ; only the low two bits of @%'s style count
ALWAYS_SHOWS_POINT   equ 0              ; `2.` and `2.E1` in the fixed and exponent styles
LEADING_ZERO_COUNTS  equ 1              ; as a figure, in the fixed style
TIES_PRINT_DOWN      equ 0              ; an exact half is dropped, after two figures or more
SCALES_BELOW_32_BITS equ 0              ; digits.asm is never given 2^32 or more
EXP_OVERFLOWS_FIRST  equ 0              ; up to four times the greatest real, EXP is only too big
