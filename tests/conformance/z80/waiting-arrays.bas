10DIM a(2),b(2),n%(2),m%(2),c% 19:P%=c%:[OPT 0:LD HL,^n%(1):INC (HL):LD HL,0:EXX:LD HL,2:RET:]
20b()=1:a()=b()+FNfill:PRINT a(0),a(2),b(2)
30b()=1:b()=b()*FNfill:PRINT b(0),b(2)
40b()=2:a()=b()*b()+FNfill:PRINT a(1)
50b()=2:a()=-b()+EVAL("FNfill"):PRINT a(1)
60b()=1:a()=FNfill+b():PRINT a(1)
70b()=1:b()+=FNfill:PRINT b(1)
80n%()=3:m%()=n%()*USR c%:PRINT m%(1),n%(1)
90s$="abc":LEFT$(s$)=FNlonger:PRINT s$
100END
110DEF FNfill:b()=5:=10
120DEF FNlonger:s$="zzzzzzzz":="yyyyyyyyy"
