10 REM SWAP takes ? and $ too, and EXIT leaves one loop of a NEXT list
20 DIM A% 20,B% 20:$A%="short":$B%="rather longer"
30 SWAP $A%,$B%:PRINT $A%;"|";$B%
40 SWAP ?A%,?B%:PRINT $A%;"|";$B%
50 FOR i=1 TO 2:FOR j=1 TO 3:IF j=2 EXIT FOR
60 PRINT ;i;j;" ";:NEXT j,i:PRINT
70 PROCnest:READ a$:PRINT a$
80 END
90 DATA outer
100 DEF PROCnest:LOCAL DATA:RESTORE 110:LOCAL a$:LOCAL DATA:RESTORE 120
110 DATA middle
120 DATA inner
130 READ a$:PRINT a$:RESTORE DATA:READ a$:PRINT a$:ENDPROC
