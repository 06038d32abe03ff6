10REM The header of line 37, which is ASC"%", reads as a record whose value is the text.
20zz=0:H%=PAGE-&100+&D6:Q%=FNat("text")-4:?H%=Q%:H%?1=Q% DIV 256
30FOR I%=0 TO 2:z%=&3131313D+I%*256:PRINT FNtext;:NEXT:PRINT:END
35DEF FNtext:REMtext
37=111
40DEF FNat(t$):LOCAL L%:L%=PAGE:REPEAT L%=L%+1:UNTIL ?L%=&F4 AND $(L%+1)=t$:=L%+LEN t$+5
