# Machine code finds its way back in HL and the end of the operands in DE, and may change IY.
#   ld b,h : ld c,l : ret
#   ld b,d : ld c,e : ret
#   ld iy,0 : ret
1 REM \44\4D\C9\42\4B\C9\FD\21\00\00\C9
10 PRINT USR 16514;" ";USR 16517-PEEK 16412-256*PEEK 16413
20 FAST
30 PRINT USR 16520;" ";PEEK 16384
