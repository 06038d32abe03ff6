10 REM Text in quotes neither ends an array expression nor makes one
20 DIM a(2),b(2),s$(1)
30 b()=1,2,3
40 a()=LEN("a:b")+b():PRINT a(0),a(2)
50 a()=LEN("say ""no"": ELSE")*b():PRINT a(0),a(2)
60 a()=LEN(CHR$139+":")-b():PRINT a(0),a(2)
70 a()=LEN"b()">2:PRINT a(0),a(2)
80 s$()="a:b()":PRINT s$(1)
90 ON ERROR REPORT:PRINT:END
100 a()=LEN"open:b()
