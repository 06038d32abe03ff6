10 a=5:s$="x":L%=20:ON ERROR PRINT "line ";L%;": ";ERR;" ";REPORT$:L%+=10:GOTO (L%)
20 big#=2E40
30 a;=1/0
40 a#=unknown
50 s$#=1
60 a#
70 a
80 PRINT a
