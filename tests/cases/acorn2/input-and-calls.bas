10 REM A quoted reply among others, and spaces before a routine's bracket
20 INPUT A$,B$:PRINT A$;"|";B$
30 PROCshow (FNtwice (4))
40 END
50 DEF PROCshow (n):PRINT n:ENDPROC
60 DEF FNtwice(n)=2*n
