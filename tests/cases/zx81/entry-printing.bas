# CLS, AT, cells, a string with a keyword, and an integer.
#   call $0A2A : ld bc,$0203 : call $08F5 : ld a,38 : rst $10 : ld a,$76 : rst $10
#   ld a,167 : call $0808 : ld bc,$1410 : call $0918 : ld de,text : ld bc,3 : call $0B6B
#   ld bc,1981 : call $0A98 : ld b,d : ld c,e : ret
#   text: db 40,223,41
1 REM \CD\2A\0A\01\03\02\CD\F5\08\3E\26\D7\3E\76\D7\3E\A7\CD\08\08\01\10\14\CD\18\09\11\AE\40\01\
\03\00\CD\6B\0B\01\BD\07\CD\98\0A\42\4B\C9\28\DF\29
10 PRINT "GONE"
20 PRINT USR 16514
