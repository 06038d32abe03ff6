10 REM The primes below 200, by the sieve of Eratosthenes
20 limit%=200
30 DIM crossed%(limit%)
40 count%=0
50 FOR n%=2 TO limit%
60   IF crossed%(n%)=FALSE THEN PROCfound(n%)
70 NEXT
80 PRINT ''"There are ";count%;" primes below ";limit%
90 END
100 DEF PROCfound(prime%)
110 LOCAL multiple%
120 count%=count%+1
130 PRINT RIGHT$("    "+STR$(prime%),5);
140 IF count% MOD 12=0 THEN PRINT
150 IF prime%*prime%>limit% THEN ENDPROC
160 FOR multiple%=prime%*prime% TO limit% STEP prime%
170   crossed%(multiple%)=TRUE
180 NEXT
190 ENDPROC
