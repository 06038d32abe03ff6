10 REM Version 5 gets these wrong; see docs/differential-testing.md
20 s$="string":PRINT RIGHT$(FNsame(s$));" ";STRING$(2,FNsame(s$));" ";VAL FNsame("12")
30 DIM w$(1):w$()="a",FNsame("b"):PRINT w$(0);w$(1)
40 MID$(s$,0,2)="ab":PRINT s$:MID$(s$,2,255)="ab":PRINT s$
50 CASE 2 OF
60 WHEN 0
70 b& DIV=-121
80 OTHERWISE PRINT "otherwise"
90 ENDCASE
100 @%=&20A00:PRINT 1E-11:@%=&90A
110 ON ERROR PRINT ERR;" at ";ERL;" ";s$:GOTO (ERL+20)
120 IF FALSE THEN
130 ELSE IF 1/0 THEN;
140 ENDIF
150 PROCtwo(1E10,"set")
170 PRINT VAL"E584";" ";VAL"1E0005";" ";FNswap("c");w$(0):END
180 DEF FNsame(a$)=a$
190 DEF PROCtwo(n%,s$):ENDPROC
200 DEF FNswap(a$):SWAP a$,w$(0):=a$
