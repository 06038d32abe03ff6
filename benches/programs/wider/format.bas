10 REM Numbers to text and back, in each format
20 length%=0:sum=0
30 FOR i%=1 TO 150:x=i%*i%/7
40 @%=&100090A:a$=STR$(x):b$=STR$(i%*1234)
50 @%=&102020A:c$=STR$(x)
60 @%=&101050A:d$=STR$(1/x):e$=STR$~(i%*4099)
70 length%=length%+LEN(a$+b$+c$+d$+e$):sum=sum+VAL(c$)+VAL(b$)
80 NEXT
90 @%=&20310:FOR i%=1 TO 20:PRINT i%,i%/3,i%*1000.5:NEXT
100 @%=&90A:PRINT length%,INT(sum)
