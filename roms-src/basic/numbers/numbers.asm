; Numbers: arithmetic, functions, and conversion from and to text.
; docs/numbers.md describes the formats, the rounding and the accuracy.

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
        include "numbers/parse.asm"
        include "numbers/digits.asm"
        include "numbers/format.asm"
        include "numbers/random.asm"
        include "numbers/root.asm"
        include "numbers/wide.asm"
        include "numbers/coefficients.asm"
        include "numbers/series.asm"
        include "numbers/logarithms.asm"
        include "numbers/power.asm"
        include "numbers/trigonometry.asm"
        include "numbers/arcs.asm"

        if IS_ACORN
        include "layout/acorn/digits.asm"
        include "layout/acorn/random.asm"
        else
        include "layout/russell/digits.asm"
        include "layout/russell/random.asm"
        endif
