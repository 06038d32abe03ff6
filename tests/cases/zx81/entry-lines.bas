# Finding line 30 and removing it, after opening and closing a gap.
#   ld hl,30 : call $09D8 : push hl : ld bc,9 : call $099E
#   pop hl : push hl : ld bc,9 : call $0A60
#   ld hl,40 : call $09D8 : pop de : or a : sbc hl,de : ld b,h : ld c,l : ex de,hl : call $0A60
#   ld bc,50 : ret
1 REM \21\1E\00\CD\D8\09\E5\01\09\00\CD\9E\09\E1\E5\01\09\00\CD\60\0A\21\28\00\CD\D8\09\D1\B7\ED\
\52\44\4D\EB\CD\60\0A\01\32\00\C9
10 GOSUB 30
20 GOTO 45
30 PRINT "THIRTY"
40 PRINT "FORTY"
42 RETURN
45 GOTO 5
50 GOSUB 30
60 PRINT PEEK 16396
2 GOTO 10
5 GOTO USR 16514
