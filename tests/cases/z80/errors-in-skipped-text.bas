10 REM Slips that are found before a jump, while skipping, or after a return
20 ON ERROR PRINT "error ";ERR;" at ";ERL:GOTO (ERL+10)
30 new!0=1
40 GOTO 50,50
50 GOSUB 150,150
60 PROCp,PROCp
70 IF FALSE PRINT "open
80 IF FALSE THEN REM an "open quote
90 DIM 100
100 FOR
110 UNTIL
120 DIM G% 20,H% 20:$G%="":$H%="old":PRINT FNback($H%);$H%
130 PROCfill:E%=END:PROCfill:PRINT END-E%
140 END
150 PRINT "no":RETURN
160 DEF PROCp:ENDPROC
170 DEF FNback(RETURN $G%):$G%="new":="result "
180 DEF PROCfill:LOCAL s$():DIM s$(1,2):FOR J%=0 TO 2:FOR I%=0 TO 1:s$(I%,J%)="text":NEXT:NEXT:ENDPROC
