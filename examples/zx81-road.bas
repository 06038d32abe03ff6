# A road race that fits a ZX81 with 1K. Steer with 5 and 8, or the arrow keys.
#   lomem run --machine zx81 --ram 1k --speed real examples/zx81-road.bas
10 LET SCORE=0
20 LET ROAD=6
30 LET CAR=9
40 PRINT AT 9,CAR;"V"
50 SCROLL
60 PRINT AT 14,ROAD;"\##     \##"
70 LET ROAD=ROAD+(RND<.3 AND ROAD<12)-(RND<.3 AND ROAD>0)
80 LET K$=INKEY$
90 LET CAR=CAR+(K$="8" AND CAR<31)-(K$="5" AND CAR>0)
100 LET SCORE=SCORE+1
110 PRINT AT 9,CAR;
120 IF PEEK (PEEK 16398+256*PEEK 16399)<>8 THEN GOTO 40
130 PRINT "%X CRASH AFTER ";SCORE
