# Scanning with no key down, decoding A and SHIFT 5, and BREAK.
#   ld bc,$FDFD : call $07BD : ld a,(hl) : rst $10
#   ld bc,$DEF7 : call $07BD : ld c,a : ld b,0 : call $0A98
#   ld bc,$F9FD : call $07BD : ld a,38 : adc a,0 : rst $10
#   call $0F46 : ld a,38 : adc a,0 : rst $10
#   call $02BB : ld b,h : ld c,l : ret
1 REM \01\FD\FD\CD\BD\07\7E\D7\01\F7\DE\CD\BD\07\4F\06\00\CD\98\0A\01\FD\F9\CD\BD\07\3E\26\CE\00\
\D7\CD\46\0F\3E\26\CE\00\D7\CD\BB\02\44\4D\C9
10 PRINT USR 16514
