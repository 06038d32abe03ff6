10 REM A string that waits for an operand keeps its value, whatever a FN does meanwhile
20 a$="first value":PRINT a$+FNchange
30 a$="first value":PRINT a$=FNsame
40 a$="first value":PRINT LEFT$(a$,FNfive);"|";a$
50 a$="first value":PRINT MID$(a$,FNfive,FNfive);"|";a$
60 a$="first value":PRINT INSTR(a$,FNval,FNfive)
70 a$="first value":PRINT a$+EVAL("FNchange")
80 a$="first value":a$+=FNchange:PRINT a$
90 FOR I%=1 TO 2:a$="ab":PRINT a$+"-"+a$+STR$I%+(a$+"!")+CHR$65+LEFT$(a$+a$,3):NEXT
100 DIM B% 30:$B%="fixed":$B%+=" and "+$B%:PRINT $B%
110 PRINT "a"+"b"<"a"+CHR$99,"ab"=LEFT$("abc",1)+"b",STR$1+STR$2>STR$(1)
120 END
130 DEF FNchange:a$="other":="!"
140 DEF FNsame:a$="other":="first value"
150 DEF FNfive:a$="XXXXXXXXXXX":=5
160 DEF FNval:a$="XXXXXXXXXXX":="val"
