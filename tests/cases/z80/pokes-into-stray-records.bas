10 REM A record that a program builds in a DIM block is followed, and so are changes to it
20 W%=PAGE-256:DIM R% 15:?R%=0:R%?1=0:$(R%+2)="ap%":R%?5=0:R%!6=11
30 W%?&D6=R%:W%?&D7=R% DIV 256
40 ON ERROR PRINT "error ";ERR;" in pass ";I%:END
50 FOR I%=1 TO 3:PRINT zap%:R%!6=R%!6+1:IF I%=2 R%?2=ASC"i"
60 NEXT
