# SLOW and FAST, as CDFLAG shows them, and then report 9.
#   call $0F23 : call show : call $0F2B : call show : call $02E7 : call show : call $0207 : call show
#   rst $08 : db 8
#   show: ld a,($403B) : rlca : rlca : and 3 : add a,28 : rst $10 : ret
1 REM \CD\23\0F\CD\9C\40\CD\2B\0F\CD\9C\40\CD\E7\02\CD\9C\40\CD\07\02\CD\9C\40\CF\08\3A\3B\40\07\
\07\E6\03\C6\1C\D7\C9
10 RAND USR 16514
