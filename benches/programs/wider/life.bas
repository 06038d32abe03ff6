10 REM Two-dimensional integer arrays: the game of Life
20 size%=16:DIM old%(size%+1,size%+1),new%(size%+1,size%+1)
30 FOR i%=1 TO 5:READ x%,y%:old%(x%,y%)=1:NEXT
40 DATA 8,7,9,7,7,8,8,8,8,9
50 FOR generation%=1 TO 8:alive%=0
60 FOR x%=1 TO size%:FOR y%=1 TO size%
70 n%=old%(x%-1,y%-1)+old%(x%,y%-1)+old%(x%+1,y%-1)+old%(x%-1,y%)
80 n%=n%+old%(x%+1,y%)+old%(x%-1,y%+1)+old%(x%,y%+1)+old%(x%+1,y%+1)
90 IF n%=3 OR (n%=2 AND old%(x%,y%)=1) THEN new%(x%,y%)=1:alive%=alive%+1 ELSE new%(x%,y%)=0
100 NEXT:NEXT
110 FOR x%=1 TO size%:FOR y%=1 TO size%:old%(x%,y%)=new%(x%,y%):NEXT:NEXT
120 NEXT
130 PRINT alive%
