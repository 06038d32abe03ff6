# Reading the text that follows the USR.
#   ld hl,($4016) : push hl : rst $18 : rst $10 : rst $20 : rst $10 : pop hl : ld ($4016),hl : ret
1 REM \2A\16\40\E5\DF\D7\E7\D7\E1\22\16\40\C9
10 LET A=0
20 PRINT USR 16514+\  A
30 STOP
