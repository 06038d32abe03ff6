10 REM Bit operations and indirection: two checksums and a count of set bits
20 DIM block% 199:FOR i%=0 TO 199:block%?i%=(i%*37+11) AND 255:NEXT
30 crc%=&FFFF:hash%=0:ones%=0
40 FOR i%=0 TO 199:byte%=block%?i%:crc%=crc% EOR byte%
50 FOR bit%=1 TO 8
60 IF crc% AND 1 THEN crc%=(crc% DIV 2) EOR &A001 ELSE crc%=crc% DIV 2
70 NEXT
80 hash%=((hash% AND &FFFFFF)*33 EOR byte%) AND NOT &80000000
90 IF byte% THEN REPEAT ones%=ones%+1:byte%=byte% AND (byte%-1):UNTIL byte%=0
100 NEXT
110 FOR i%=0 TO 196 STEP 4:hash%=hash% EOR (block%!i% OR &1010):NEXT
120 PRINT ~crc%,~hash%,ones%
