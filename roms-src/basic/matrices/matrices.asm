; Operations on whole arrays. Only the layouts with version 5's language have them.

        if HAS_VERSION_5
        include "matrices/elements.asm"
        include "matrices/terms.asm"
        include "matrices/assignment.asm"
        include "matrices/product.asm"
        include "matrices/functions.asm"
        endif
