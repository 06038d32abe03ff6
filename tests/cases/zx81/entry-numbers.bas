# Pushing, popping and printing numbers.
#   ld a,200 : call $151D : call $15DB : xor a : rst $10
#   ld bc,54321 : call $1520 : call $158A : call $1520 : call $15DB : xor a : rst $10
#   ld bc,256 : call $1520 : call $15CD : ld a,28 : adc a,0 : rst $10 : xor a : rst $10
#   ld bc,999 : call $1520 : jp $0EA7
1 REM \3E\C8\CD\1D\15\CD\DB\15\AF\D7\01\31\D4\CD\20\15\CD\8A\15\CD\20\15\CD\DB\15\AF\D7\01\00\01\
\CD\20\15\CD\CD\15\3E\1C\CE\00\D7\AF\D7\01\E7\03\CD\20\15\C3\A7\0E
10 PRINT USR 16514
