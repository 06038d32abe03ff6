10 REM The dump beside this was blessed under an early ROM, and must hold under all later ones.
20 DIM grid(3,4),names$(2),buffer% 15
30 total%=4:name$="twelve chars":five=5:half=-0.5
40 grid(2,3)=1.5:names$(1)="one":$buffer%="hello"
50 name$=name$+" and then some"
60 READ first:X%=RND(-3):X%=RND
70 ON ERROR GOTO 90
80 PROCdown(20)
90 PRINT FNtwice(total%);" ";:REPORT:PRINT
100 END
110 DEF PROCdown(n%):LOCAL a$:a$=STR$n%:PROCdown(n%-1+0/n%):ENDPROC
120 DEF FNtwice(v)=2*v
130 DATA 1,2
