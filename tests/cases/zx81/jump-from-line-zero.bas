# A jump from a line 0 at the end searches from the start.
5 GOTO 30
10 PRINT "BACK"
20 STOP
30 POKE PEEK 16425+256*PEEK 16426+1,0
40 GOTO 10
