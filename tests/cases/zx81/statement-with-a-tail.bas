# Only the check on entry minds what follows a statement.
10 PRINT 1+A
20 POKE 16536,12
30 REM
5 LET A=1
15 IF PEEK 16507 THEN STOP
40 POKE 16507,1
50 GOTO 10
