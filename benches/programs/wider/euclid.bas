10 REM Whole numbers in real variables: greatest common divisors and Collatz chains
20 total=0:longest=0
30 FOR a=1 TO 25:FOR b=1 TO 12:x=a*91:y=b*143
40 REPEAT r=x MOD y:x=y:y=r:UNTIL y=0
50 total=total+x:NEXT:NEXT
60 FOR start=2 TO 40:n=start:steps=0
70 IF n/2=INT(n/2) THEN n=n/2 ELSE n=3*n+1
80 steps=steps+1:IF n>1 THEN GOTO 70
90 IF steps>longest THEN longest=steps
100 NEXT
110 PRINT total,longest
