; What runs first.

        di
        ld sp,DEFAULT_HIMEM
        ld a,ACIA_RESET
        out (ACIA_CONTROL),a
        ld a,ACIA_8N1_BY_64
        out (ACIA_CONTROL),a
        ld de,DEFAULT_HIMEM
        jp basic_start
