10 REM Whole arrays: precedence, conversions, and what is refused
20 DIM a(2),b(2),n%(2),q&(2),s$(1),t$(1),m(2,1),v(1),one(0),big%(2500)
30 b()=1,2,3
40 a()=b()+b()*2:PROCshow:a()=1+2*b()^2-b():PROCshow:a()=b()*-b():PROCshow:a()=-b()^2:PROCshow
50 a()=SUM b(),MOD(b())>3,DIM(b()):PROCshow:a()=2>1:PROCshow:a()*=SUM(b())/4:PROCshow
60 a()=FNfill+b():PROCshow
70 n%()=1.5*2:PRINT n%(2);:n%()=7:n%()=n%()/2*2:PRINT n%(2);:n%()=1 OR n%() AND 12:PRINT n%(2)
80 q&()=200:q&()=q&()+q&() DIV 2:PRINT q&(2)
90 m()=1,2,3,4,5,6:v()=100*b().m()-b().m():PRINT v(0),v(1)
100 one()=5:one()+=b().b():PRINT one(0)
110 s$()=STR$SUM(b())+"x":s$()+=STR$1+"y":t$()="<",">":s$()=t$()+s$()+t$():PRINT s$(0);s$(1)
120 s$()=s$(1):s$()+=s$(0):PRINT s$(0);" ";s$(1)
130 big%()=3:big%()=big%()*big%()+big%()*2-1:PRINT SUM(big%())
140 ON ERROR PRINT ERR;" at ";ERL:GOTO (ERL+10)
150 a()="x"
160 s$()-="x"
170 s$()=t$()+"x"
180 s$()=t$()*t$()
190 a()=m().m()
200 v()=m().b()
210 n%()=n%() DIV 0
220 a()=b(),1
230 a()=1,b()
240 a()
250 s$()=t$().t$()
260 PRINT MOD(s$())
270 END
280 DEF PROCshow:PRINT a(0),a(1),a(2):ENDPROC
290 DEF FNfill:n%()=1,2,3:n%()*=n%():=SUM(n%())
