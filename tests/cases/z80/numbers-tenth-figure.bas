10 REM The original's own digits, right or wrong, and the forms that it reads
20 @%=&A00:PRINT 4/7;" ";6/7;" ";9.9;" ";PI;" ";2^32+2;" ";9517120608.0;" ";1E-30/3;" ";1E-37/7;" ";1E30/7
30 @%=&20200:PRINT 2.675;" ";0.005;" ";0.995;" ";-0.004;" ";99999999.994;" ";123456789
40 @%=&20C00:PRINT 0.04;" ";1E11;" ";1E12:@%=&20000:PRINT 0.5;" ";-0.4;" ";1E10
50 @%=&10000:PRINT 1/3;100:@%=&10C00:PRINT 1/3:@%=&10100:PRINT 9.5;0
60 @%=&90A:PRINT VAL"1E 2",VAL"- 5",VAL"1.2.3",VAL"1E-",4294967299-4294967000,1000000000E-45
70 PROCshow(5E0):PROCshow(0.5E1):PROCshow(2^3.0):PROCshow(2.5^0):PROCshow(1.37^-27):PROCshow(RAD 1):PROCshow(DEG 1)
80 REM A product of integers that overflows is cut, not rounded
90 PROCshow(2147483647*7):PROCshow(-1234567*7654321):PROCshow(2147483647*2147483645):PROCshow(2147483647*7.0)
100 END
110 DEF PROCshow(x):PRINT ~?(^x+4);":";~!^x:ENDPROC
