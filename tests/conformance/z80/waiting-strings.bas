10DIM c% 19,s% 9:P%=c%:[OPT 0:LD HL,s%:INC (HL):LD HL,0:EXX:LD HL,0:RET:]
20$s%="A":FOR I%=1 TO 2
30PRINT $s%+STR$USR c%;" ";$s%+STR$EVAL("USR c%");" ";$s%+STR$FNpoke
40PRINT $s%=LEFT$($s%,9+USR c%);" ";$s%<CHR$(USR c%+?s%)
50PRINT LEFT$($s%,1+USR c%);RIGHT$($s%,1+USR c%);MID$($s%,1+USR c%);MID$($s%,1,1+USR c%)
60PRINT INSTR($s%,CHR$(USR c%+?s%-1));INSTR($s%,$s%,1+USR c%)
70PRINT $s%+":"+STR$USR c%;" ";$s%+LEFT$(":",USR c%);" ";$s%+LEFT$("""",LEN":"+USR c%)
80NEXT
90REM A variable's text, and a constant's
100t%=0:v$="one":DIM t% -1:P%=c%+1:[OPT 0:DEFW t%-3:]:PRINT v$+STR$USR c%;v$
110t%=FNat("text")+3:P%=c%+1:[OPT 0:DEFW t%:]:FOR I%=1 TO 2
120REMtext
130PRINT "abc"+STR$USR c%:NEXT
140END
150DEF FNpoke:?s%=?s%+1:=0
160DEF FNat(t$):LOCAL L%:L%=PAGE:REPEAT L%=L%+1:UNTIL ?L%=&F4 AND $(L%+1)=t$:=L%+LEN t$+5
