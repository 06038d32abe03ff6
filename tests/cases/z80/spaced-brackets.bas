10 REM A space before the bracket, in both the DEF and the call
20 FOR I%=1 TO 2
30 PROCshow (I%,FNdouble  (I%))
40 NEXT
50 END
60 DEF PROCshow  (a,b) PRINT a,b:ENDPROC
70 DEF FNdouble (x)=2*x
