# Storing BC and DE at the end of the printer buffer.
#   ld hl,$405B : ld bc,$0102 : ld de,$0403 : call $0724
#   ld b,h : ld c,l : ret
1 REM \21\5B\40\01\02\01\11\03\04\CD\24\07\44\4D\C9
10 LET A=USR 16514
20 PRINT A;" ";PEEK A;PEEK (A+1);PEEK (A+2);PEEK (A+3)
