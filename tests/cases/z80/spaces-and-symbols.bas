10 REM Spaces inside operators, @ in names, and where ? and ! are binary
20 PRINT 1 < < 2,8 > > 1,1 < = 1,2 > = 3,1 = = 1,1 < > 1
30 a@b=3:a@b + = 4:PRINT a@b
40 DIM P% 3:!P%=&04030201:PRINT P%? 1,P%?1?2=0 OR TRUE
50 FOR I%=1 TO 2:PRINT 65535,65536,6553,6554,007,1.,12E1,4294967296:NEXT
60 FOR I%=1 TO 1:HIMEM=HIMEM-256:NEXT:PRINT "still in the loop"
