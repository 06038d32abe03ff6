; Numbers: arithmetic, functions, and conversion from and to text.
; docs/numbers.md describes the formats, the rounding and the accuracy.
;
; Each family has its own files for the steps in which its original rounds differently.

        if IS_ACORN
        include "layout/acorn/number_rules.asm"
        else
        include "layout/russell/number_rules.asm"
        endif

        include "numbers/real.asm"
        include "numbers/convert.asm"
        include "numbers/compare.asm"
        include "numbers/add.asm"
        include "numbers/products.asm"
        include "numbers/multiply.asm"
        include "numbers/quotients.asm"
        include "numbers/divide.asm"
        include "numbers/digits.asm"
        include "numbers/parse.asm"

        if IS_ACORN
        include "layout/acorn/reading.asm"
        include "layout/acorn/tens.asm"
        include "layout/acorn/digits.asm"
        include "layout/acorn/products.asm"
        if BASIC_IV = 0
        include "layout/acorn/quotients.asm"
        endif
        include "layout/acorn/power.asm"
        include "layout/acorn/random.asm"
        else
        include "layout/russell/reading.asm"
        include "layout/russell/digits.asm"
        include "layout/russell/products.asm"
        include "layout/russell/power.asm"
        include "layout/russell/random.asm"
        endif

        include "numbers/format.asm"
        include "numbers/random.asm"
        include "numbers/root.asm"
        include "numbers/wide.asm"
        include "numbers/coefficients.asm"
        include "numbers/series.asm"
        include "numbers/logarithms.asm"
        include "numbers/trigonometry.asm"
        include "numbers/arcs.asm"
