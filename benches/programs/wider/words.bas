10 REM String parameters and results: capitals, reversal and replacement
20 text$="the quick brown fox jumps over the lazy dog":total%=0
30 FOR pass%=1 TO 12
40 a$=FNupper(text$):b$=FNreplace(a$,"THE","ONE"):c$=FNreverse(b$)
50 PROCcount(c$," "):PROCcount(FNpad(b$,60),"O")
60 NEXT
70 PRINT c$:PRINT total%
80 END
90 DEF FNupper(s$):LOCAL i%,c%,r$
100 FOR i%=1 TO LEN(s$):c%=ASC(MID$(s$,i%,1))
110 IF c%>96 AND c%<123 THEN c%=c%-32
120 r$=r$+CHR$(c%):NEXT:=r$
130 DEF FNreplace(s$,old$,new$):LOCAL p%
140 p%=INSTR(s$,old$):IF p%=0 THEN =s$
150 =LEFT$(s$,p%-1)+new$+FNreplace(MID$(s$,p%+LEN(old$)),old$,new$)
160 DEF FNreverse(s$):IF LEN(s$)<2 THEN =s$
170 =FNreverse(MID$(s$,2))+LEFT$(s$,1)
180 DEF FNpad(s$,n%)=s$+STRING$(n%-LEN(s$)," ")
190 DEF PROCcount(s$,c$):LOCAL i%
200 FOR i%=1 TO LEN(s$):IF MID$(s$,i%,1)=c$ THEN total%=total%+1
210 NEXT:ENDPROC
