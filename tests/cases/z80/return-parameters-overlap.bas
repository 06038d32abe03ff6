10 REM RETURN parameters whose names are those of the arguments, among ordinary ones
20 a=1:b=2:PROCswap(b,a):PRINT a,b
30 s$="x":n%=0:PROCmixed(5,s$,"tail",n%,2.5):PRINT s$,n%
40 PRINT FNboth(s$)+"/"+s$
50 DIM v%(3),M% 7:i%=1:PROCbump(v%(i%)):PROCbump(!M%):PROCbump(M%?4):PRINT v%(1),v%(2),!M%,M%?4
60 PROCrec(t,4):PRINT t
70 END
80 DEF PROCswap(RETURN a,RETURN b):LOCAL t:t=a:a=b*10:b=t*100:ENDPROC
90 DEF PROCmixed(k,RETURN s$,t$,RETURN n%,f):s$=s$+t$:n%=k*f:ENDPROC
100 DEF FNboth(RETURN q$):q$=q$+"?":=q$+"!"
110 DEF PROCbump(RETURN x%):i%=2:x%+=7:ENDPROC
120 DEF PROCrec(RETURN t,n):IF n PROCrec(t,n-1):t+=n
130 ENDPROC
